package org.efmfit.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/**
 * Runs the usual commands on an example and keeps nothing. The launcher records which classes that
 * loads, and makes from them the class-data archive with which Java starts quickly.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the examples. */
  public static void main(String[] args) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(Path.of(args[0], "cho-detailed.xml"), gzip);
    }
    byte[] model = packed.toByteArray();
    String rates = Path.of(args[0], "cho-rates.csv").toString();
    Path json = Files.createTempFile("efmfit", ".json");
    try {
      run(
          model,
          "fit",
          "-",
          rates,
          "--json",
          json.toString(),
          "--weights",
          "replicates",
          "--timings");
      run(run(model, "fit", "-", rates, "--engine", "glop", "-o", "-"), "show", "-");
      run(model, "inspect", "-", rates);
      run(model, "fit", Path.of(args[0], "network1-macro.xml").toString(), rates);
    } finally {
      Files.delete(json);
    }
  }

  private static byte[] run(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(args, new ByteArrayInputStream(input), out, OutputStream.nullOutputStream());
    return out.toByteArray();
  }
}
