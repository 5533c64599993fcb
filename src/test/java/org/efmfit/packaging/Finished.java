package org.efmfit.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A child process that has ended, and what it printed. */
public record Finished(int status, String out, String err) {
  /** Far longer than any child takes. It only keeps a hang from holding up the build. */
  private static final int PATIENCE_MINUTES = 5;

  /** Runs a process with an empty standard input. */
  public static Finished run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("efmfit", ".out");
    Path err = Files.createTempFile("efmfit", ".err");
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", builder.command())
          .isTrue();
      return new Finished(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** A JVM like this one. */
  public static ProcessBuilder java(String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  /** The entries of this JVM's class path. */
  public static Stream<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of);
  }

  /** Standard output, after checking that the process succeeded with nothing on standard error. */
  public String cleanOutput() {
    assertThat(err).isEmpty();
    assertThat(status).as(out).isZero();
    return out;
  }
}
