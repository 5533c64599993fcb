package org.efmfit.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.efmfit.CultureModel;
import org.efmfit.Cultures;
import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.efmfit.Reports;
import org.efmfit.culture.Bioreactor;
import org.efmfit.culture.Bioreactor.Process;
import org.efmfit.result.InputEffect;
import org.efmfit.result.KineticFit;
import org.junit.jupiter.api.Test;

/** Runs that differ. The expected numbers are those of the cell that is simulated here. */
class RunsTest {
  private static final String HEADER = Bioreactor.HEADER + "Glc,Titer (mg/L),group:lot\n";
  private static final int DAYS = 8;

  /**
   * The logarithms of each run's own factors, with a standard deviation of 0.08. For the antibody,
   * the odd runs' mean is 0.07 above the even ones', which is chance: by hand, t = 1.3.
   */
  private static final double[] GROWTH = {0.1, -0.05, -0.1, 0.08, 0.03, -0.1, -0.03, 0.07};

  private static final double[] ANTIBODY = {-0.12, 0.1, 0.06, -0.06, -0.07, 0.02, -0.01, 0.08};

  private static String run(int number, double growth, double antibody) {
    Bioreactor.Cells cells =
        (time, c) -> {
          double rate = 0.4 * growth * c[1] / (2 + c[1]);
          return new double[] {rate, -1.5 * rate, 15 * antibody};
        };
    Random noise = new Random(number);
    StringBuilder rows = new StringBuilder();
    for (String row :
        new Bioreactor(cells, 0, 200, 0)
            .steps(20)
            .run("r" + number, new Process(0, 0, 0, 0, 0, 0), DAYS, 1, 0.5, 14 + number, 0)
            .split("\n")) {
      String[] figures = row.split(",");
      for (int k = 9; k < figures.length; k++) {
        figures[k] =
            String.valueOf(Double.parseDouble(figures[k]) * (1 + 0.02 * noise.nextGaussian()));
      }
      rows.append(String.join(",", figures)).append(number % 2 == 0 ? ",A\n" : ",B\n");
    }
    return rows.toString();
  }

  private static Cultures cultures(String rows) {
    return Bioreactor.cultures(HEADER + rows, "name,F\nGlc,200\n");
  }

  /**
   * The runs' own factors are raised to a power, and the odd runs make a multiple of the antibody.
   */
  private static KineticFit fit(double power, double odd, String... forbidden) {
    String rows =
        IntStream.range(0, GROWTH.length)
            .mapToObj(
                k ->
                    run(
                        k,
                        Math.exp(power * GROWTH[k]),
                        Math.exp(power * ANTIBODY[k]) * (k % 2 == 0 ? 1 : odd)))
            .collect(Collectors.joining());
    return EfmFit.model(Path.of("cho"))
        .kinetics(cultures(rows), FitOptions.builder().noTerm(List.of(forbidden)).build());
  }

  @Test
  void whatDiffersByChanceIsNotBlamedOnALabel() {
    KineticFit fit = fit(1, 1);
    assertThat(fit.effects()).isEmpty();
    assertThat(fit.reliability().runVariation()).isCloseTo(0.08, withinPercentage(25));
    assertThat(Reports.summary(fit)).contains("They differ in their rates by about");
  }

  @Test
  void theSameDifferenceIsAnEffectWhereRunsRepeatExactly() {
    KineticFit fit = fit(0, Math.exp(0.07));
    assertThat(fit.effects()).extracting(InputEffect::rate).containsExactly("Titer production");
    assertThat(fit.reliability().runVariation()).isZero();
  }

  /**
   * With four runs of each lot, a t-test's interval reaches 2 · 0.08 · √(2/4) = 0.11 either way.
   */
  @Test
  void anEffectIsAsSureAsItsRunsMakeItAndNotItsSamples() {
    InputEffect effect = fit(1, 1.6).effects().get(0);
    assertThat(effect.rate()).isEqualTo("Titer production");
    assertThat(1.6).isBetween(effect.interval().low(), effect.interval().high());
    assertThat(Math.log(effect.interval().high() / effect.factor())).isBetween(0.08, 0.16);
  }

  @Test
  void aGroupThatNeverHoldsASpeciesMakesNoneUnlessTheUserKnowsBetter() {
    KineticFit fit = fit(0, 0);
    assertThat(fit.effects())
        .extracting(InputEffect::sentence)
        .containsExactly("In lot B there is no Titer production, as there is in A.");
    double made =
        CultureModel.of(fit).simulate(cultures(run(0, 1, 1))).column("Titer (mg/L)")[DAYS];
    assertThat(CultureModel.of(fit).simulate(cultures(run(1, 1, 0))).column("Titer (mg/L)")[DAYS])
        .isLessThan(0.002 * made);
    assertThat(fit(0, 0, "*:*:lot").effects()).isEmpty();
  }
}
