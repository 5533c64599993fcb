package org.efmfit.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.efmfit.EfmFit;
import org.efmfit.Engine;
import org.efmfit.FitOptions;
import org.efmfit.Models;
import org.efmfit.Rates;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Watches the resident memory of a JVM whose heap is fixed and touched from the start, so that what
 * grows is outside the heap.
 */
@EnabledOnOs(OS.LINUX)
class NativeMemoryIT {
  private static final int WARM_UP = 300;
  private static final int FITS = 1000;

  /** Room for the JIT compiler. A solver that is never freed costs several times as much. */
  private static final int ALLOWED_KB_PER_FIT = 4;

  @ParameterizedTest
  @EnumSource(names = {"LP_SOLVE", "GLOP"})
  void aThousandFitsLeakNothing(Engine engine) throws Exception {
    ProcessBuilder java =
        Finished.java(
            "-Xms48m",
            "-Xmx48m",
            "-XX:+AlwaysPreTouch",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            Child.class.getName(),
            engine.name());
    // With an arena for each thread, the allocator's own slack would hide a leak or fake one.
    java.environment().put("MALLOC_ARENA_MAX", "1");
    List<Long> growth = Finished.run(java).cleanOutput().lines().map(Long::valueOf).toList();
    System.out.println(engine + ": " + growth.get(0) + " kB more after " + FITS + " fits");

    assertThat(growth.get(0)).as("kB after the fits").isLessThan(FITS * ALLOWED_KB_PER_FIT);
    assertThat(growth.get(1)).as("kB after a real leak").isGreaterThan(FITS * ALLOWED_KB_PER_FIT);
  }

  /** Prints the growth over the fits, then over a leak on purpose that shows the gauge to work. */
  static final class Child {
    public static void main(String[] args) throws IOException {
      EfmFit model = EfmFit.model(Models.example("toy.xml"));
      Rates rates = Rates.from(Models.example("toy-rates.csv"));
      FitOptions options = FitOptions.builder().engine(Engine.valueOf(args[0])).build();
      Runnable fit =
          () -> {
            Fit result = model.fit(rates, options);
            if (result.status() != Status.OPTIMAL || !result.engine().equalsIgnoreCase(args[0])) {
              throw new IllegalStateException(result.engine() + " " + result.status());
            }
          };
      growth(WARM_UP, fit);
      System.out.println(growth(FITS, fit));
      List<ByteBuffer> kept = new ArrayList<>();
      System.out.println(
          growth(FITS, () -> kept.add(ByteBuffer.allocateDirect(4 * ALLOWED_KB_PER_FIT * 1024))));
    }

    private static long growth(int times, Runnable work) throws IOException {
      long before = residentKb();
      for (int i = 0; i < times; i++) {
        work.run();
      }
      return residentKb() - before;
    }

    /** Without pages that are mapped from files, such as a library's code. */
    private static long residentKb() throws IOException {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("RssAnon:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst()
          .orElseThrow();
    }
  }
}
