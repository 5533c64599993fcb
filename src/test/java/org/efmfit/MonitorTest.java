package org.efmfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Progress, cancellation and threads, on each engine. */
class MonitorTest {
  /** From SciPy's NNLS; see sbml-examples/README.md. */
  private static final double OPTIMUM = 1.9390227350;

  private static final int STEPS_BEFORE_STOPPING = 2;
  private static final int THREADS = 4;
  private static final EfmFit MODEL = EfmFit.model(Models.example("cho-detailed.xml"));
  private static final Rates RATES = Rates.from(Models.example("cho-rates.csv"));

  private static class Recorder implements Monitor {
    final List<String> phases = new ArrayList<>();
    final List<Double> lacksOfFit = new ArrayList<>();
    private final Thread caller = Thread.currentThread();

    @Override
    public void phase(String phase) {
      assertThat(Thread.currentThread()).isSameAs(caller);
      phases.add(phase);
    }

    @Override
    public void progress(double lackOfFit, double lowerBound) {
      assertThat(Thread.currentThread()).isSameAs(caller);
      assertThat(lowerBound).isBetween(0.0, lackOfFit + 1e-9);
      lacksOfFit.add(lackOfFit);
    }
  }

  private static Fit fit(Engine engine, Monitor monitor) {
    return MODEL.fit(RATES, FitOptions.builder().engine(engine).monitor(monitor).build());
  }

  @ParameterizedTest
  @EnumSource(names = {"LP_SOLVE", "GLOP"})
  void progressFallsTowardsTheOptimum(Engine engine) {
    Recorder recorder = new Recorder();
    Fit fit = fit(engine, recorder);

    assertThat(fit.condition().residualNorm()).isCloseTo(OPTIMUM, within(1e-8));
    assertThat(recorder.phases).containsSubsequence("compress", "price", "master");
    assertThat(recorder.lacksOfFit).hasSizeGreaterThan(STEPS_BEFORE_STOPPING);
    assertThat(recorder.lacksOfFit).isSortedAccordingTo(Collections.reverseOrder());
  }

  @ParameterizedTest
  @EnumSource(names = {"LP_SOLVE", "GLOP"})
  void cancellingGivesTheBestFitSoFar(Engine engine) {
    Monitor impatient =
        new Recorder() {
          @Override
          public boolean cancelled() {
            return lacksOfFit.size() >= STEPS_BEFORE_STOPPING;
          }
        };

    assertStoppedHalfway(fit(engine, impatient));
    assertThat(fit(engine, Monitor.NONE).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource(names = {"LP_SOLVE", "GLOP"})
  void anInterruptStopsAFitAndStaysSet(Engine engine) {
    Monitor interrupting =
        new Recorder() {
          @Override
          public void progress(double lackOfFit, double lowerBound) {
            super.progress(lackOfFit, lowerBound);
            if (lacksOfFit.size() == STEPS_BEFORE_STOPPING) {
              Thread.currentThread().interrupt();
            }
          }
        };
    Fit fit;
    try {
      fit = fit(engine, interrupting);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertStoppedHalfway(fit);
  }

  private static void assertStoppedHalfway(Fit fit) {
    assertThat(fit.status()).isEqualTo(Status.STOPPED);
    assertThat(fit.modes()).isNotEmpty();
    assertThat(fit.condition().residualNorm())
        .isStrictlyBetween(OPTIMUM, fit.condition().dataNorm());
    assertThat(fit.condition().lowerBound()).isLessThanOrEqualTo(OPTIMUM + 1e-8);
  }

  @ParameterizedTest
  @EnumSource(names = {"LP_SOLVE", "GLOP"})
  void threadsThatShareAModelOrReadTheirOwnGiveTheSameBytes(Engine engine) throws Exception {
    FitOptions options = FitOptions.builder().engine(engine).build();
    byte[] alone = MODEL.annotated(MODEL.fit(RATES, options), "fitted.xml");
    EfmFit shared = EfmFit.model(Models.example("cho-detailed.xml"));
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<byte[]>> tasks = new ArrayList<>();
    for (int i = 0; i < 3 * THREADS; i++) {
      EfmFit model = i % 2 == 0 ? shared : EfmFit.model(Models.example("cho-detailed.xml"));
      tasks.add(
          () -> {
            start.await();
            return model.annotated(model.fit(RATES, options), "fitted.xml");
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<byte[]> result : pool.invokeAll(tasks)) {
        assertThat(result.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdown();
    }
  }
}
