package org.efmfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;
import org.efmfit.result.RateFit;
import org.efmfit.result.Status;
import org.efmfit.result.WeightedMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values are those of sbml-examples/README.md: by hand, from the paper, or SciPy's.
 */
class ExampleFitsTest {
  private static final Rates CHO = Rates.from(Models.example("cho-rates.csv"));

  private static EfmFit model(String name) {
    return EfmFit.model(Models.example(name));
  }

  @Test
  void theToyNetworkGivesWhatWasWorkedOutOnPaper() {
    Fit fit = model("toy.xml").fit(Models.example("toy-rates.csv"));
    ConditionFit condition = fit.condition();
    assertThat(
            new double[] {
              condition.residualNorm(),
              condition.lowerBound(),
              condition.lackOfFit(),
              condition.scatter()
            })
        .containsExactly(new double[] {5, 5, 3, 4}, within(1e-9));
    assertThat(condition.rates().stream().mapToDouble(RateFit::fitted).toArray())
        .containsExactly(new double[] {-20, 24, 8}, within(1e-9));
    assertThat(fit.modes().get(0).fluxes())
        .isEqualTo(Map.of("glycolysis", 0.5, "ldh", -1.0, "export", 1.0));
    assertThat(fit.modes())
        .extracting(mode -> Math.round(mode.weight()) + ": " + mode.macroReaction())
        .containsExactly("24: 0.5 Glc => Lac", "16: 0.5 Glc => 0.5 Acetoin + CO2");
  }

  @ParameterizedTest
  @CsvSource({
    "network1-macro.xml, 2.5544316",
    "network2-macro.xml, 1.9390227",
    "cho-core.xml, 1.9322425",
    "cho-detailed.xml, 1.9390227"
  })
  void bothEnginesReachTheKnownResidual(String name, double residual) {
    for (Engine engine : new Engine[] {Engine.LP_SOLVE, Engine.GLOP}) {
      Fit fit = model(name).fit(CHO, FitOptions.builder().engine(engine).build());
      assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
      assertThat(fit.engine()).isEqualToIgnoringCase(engine.name());
      assertThat(fit.condition().residualNorm()).isCloseTo(residual, within(5e-8));
    }
  }

  @Test
  void network1GivesTheWeightsOfTable2() {
    // Oddsdóttir et al., doi:10.1007/s00285-014-0844-1. Reaction k is the table's row k.
    double[] printed = {
      6.82, 5.99, 1.67, 1.50, 0.83, 0.69, 0.64, 0.42, 0.41, 0.24, 0.12, 0.04, 0.02, 0.004
    };
    Fit fit = model("network1-macro.xml").fit(CHO);
    assertThat(fit.modes()).hasSize(printed.length);
    for (int k = 0; k < printed.length; k++) {
      WeightedMode mode = fit.modes().get(k);
      double lastDigit = k == 13 ? 0.001 : 0.01;
      assertThat(mode.fluxes()).containsOnlyKeys("r" + (k + 1));
      assertThat(mode.weight()).isCloseTo(printed[k], within(lastDigit));
    }
  }

  @Test
  void enumerationAndGenerationReachOneOptimum() {
    Fit fit = model("cho-core.xml").fit(CHO, FitOptions.builder().enumerate(true).build());
    assertThat(fit.notes()).anyMatch(note -> note.contains("all 45113 elementary modes"));
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.condition().residualNorm()).isCloseTo(1.9322425, within(5e-8));
    assertThat(fit.condition().iterations()).isZero();
  }

  @Test
  void ratesInAnotherUnitGiveTheSameModesScaled() {
    EfmFit model = model("cho-detailed.xml");
    Fit plain = model.fit(CHO);
    for (double unit : new double[] {1e-9, 1e9}) {
      RatesBuilder scaled = Rates.builder();
      for (RateFit rate : plain.condition().rates()) {
        scaled.rate(
            rate.name(),
            rate.values().stream().mapToDouble(v -> v == null ? Double.NaN : unit * v).toArray());
      }
      Fit fit = model.fit(scaled.build());
      assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
      assertThat(fit.condition().residualNorm() / unit).isCloseTo(1.9390227, within(5e-8));
      assertThat(fit.modes().stream().map(WeightedMode::fluxes))
          .containsExactlyElementsOf(plain.modes().stream().map(WeightedMode::fluxes).toList());
    }
  }
}
