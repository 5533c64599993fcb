package org.efmfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.efmfit.diagnostic.InputException;
import org.efmfit.network.Networks;
import org.efmfit.result.Assessment;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a chain all fluxes are equal, so the fit is a weighted mean that can be taken by hand. */
class StatisticsTest {
  private static final EfmFit CHAIN = Models.of("a: -> A", "b: A -> B", "c: B ->");

  private static ConditionFit fit(Rates rates, Weights weights) {
    return CHAIN.fit(rates, FitOptions.builder().weights(weights).build()).condition();
  }

  /** Means 2 and 8. The divisors are 1 and 1; 1 and 3; √2 and √8; 2 and 8. */
  @ParameterizedTest
  @CsvSource({"NONE, 5", "SD, 2.6", "REPLICATES, 3.2", "RELATIVE, 2.35294117647"})
  void weightsDecideWhichRateGivesWay(Weights weights, double flux) {
    Rates rates = Models.table("id,r1,r2,sd", "a,1,3,1", "c,6,10,3");
    assertThat(fit(rates, weights).fluxes().get("b")).isCloseTo(flux, within(1e-9));
  }

  @Test
  void aZeroSpreadTakesTheSmallestOfTheOthers() {
    Rates rates = Models.table("id,r1,r2", "a,1,3", "b,5,5", "c,6,10");
    assertThat(fit(rates, Weights.REPLICATES).rates().get(1).sd())
        .isCloseTo(Math.sqrt(2), within(1e-12));
    assertThatThrownBy(() -> fit(rates, Weights.SD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sd column");
  }

  @Test
  void chiSquareNamesTheRateThatDisagrees() {
    // The mean is 3, so χ² = 4 + 1 + 9 with 3 - 1 degrees of freedom, for which p = exp(-χ²/2).
    Assessment.Goodness goodness =
        fit(Models.table("id,value,sd", "a,1,1", "b,2,1", "c,6,1"), Weights.SD)
            .assessment()
            .goodness();
    assertThat(goodness.chiSquare()).isCloseTo(14, within(1e-9));
    assertThat(goodness.degreesOfFreedom()).isEqualTo(2);
    assertThat(goodness.pValue()).isCloseTo(Math.exp(-7), within(1e-12));
    assertThat(goodness.suspect()).isEqualTo("c");
    assertThat(goodness.chiSquareWithoutSuspect()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aModeThatIsUnusedOrHeldByALimitCostsNoDegreeOfFreedom() {
    for (Rates rates :
        List.of(
            Models.table("id,value,sd", "a,-1,1", "c,-2,1"),
            Models.table("id,value,sd,max", "a,3,1,2", "c,4,1,"))) {
      Assessment.Goodness goodness = fit(rates, Weights.SD).assessment().goodness();
      assertThat(goodness.degreesOfFreedom()).isEqualTo(2);
      assertThat(goodness.chiSquare()).isCloseTo(5, within(1e-8));
    }
  }

  @Test
  void recoveryCountsGrowthByWhatItUsesUp() {
    // Carbon: 60 in; 36 in lactate and 2 × (2 × 6 - 3) in growth. Nitrogen: 4 in, 2 in growth.
    EfmFit model =
        Models.of(
            Networks.of("up: $glc -> G", "ferment: G -> 2 $lac", "biomass: 2 G + $nh4 -> $lac"),
            Map.of("glc", "C6H12O6", "G", "C6H12O6", "lac", "C3H6O3", "nh4", "H4N"));
    Rates rates = Models.table("id,value", "glc,-10", "lac,12", "nh4,-4", "biomass,2", "ferment,5");
    assertThat(model.fit(rates).condition().assessment().recoveries())
        .containsExactly(
            new Assessment.Recovery("C", 60, 54, List.of()),
            new Assessment.Recovery("N", 4, 2, List.of()));
  }

  @Test
  void recoveryCountsAMeasuredStepFromOutsideOnceAndAByProductAsOne() {
    // 6 carbons come in, and growth binds 5 of them beside the CO2 that is measured.
    EfmFit model =
        Models.of(
            Networks.of("pts: $glc + A -> G + B", "back: B -> A", "growth: G -> $co2"),
            Map.of("glc", "C6H12O6", "G", "C6H12O6", "co2", "CO2"));
    Rates rates = Models.table("id,value", "pts,1", "growth,1", "co2,1");
    assertThat(model.fit(rates).condition().assessment().recoveries())
        .containsExactly(new Assessment.Recovery("C", 6, 6, List.of()));
  }

  @Test
  void aRateThatIsFreeCostsADegreeOfFreedomEvenWhereItIsZero() {
    EfmFit model = Models.of("a: -> A", "c: A ->", "x: $X <-> $Y");
    Rates rates = Models.table("id,value,sd", "a,1,1", "c,3,1", "x,0,1");
    assertThat(model.fit(rates).condition().assessment().goodness().degreesOfFreedom())
        .isEqualTo(1);
  }

  @Test
  void aTinySdHidesNoSuspect() {
    // With a held at 1, χ² = 4 + 4, and without a it is 0.
    Rates rates = Models.table("id,value,sd", "a,1,1e-7", "b,3,1", "c,3,1");
    Assessment.Goodness goodness = fit(rates, Weights.SD).assessment().goodness();
    assertThat(goodness.chiSquare()).isCloseTo(8, within(1e-6));
    assertThat(goodness.suspect()).isEqualTo("a");
  }

  @Test
  void drawsFromSdGiveTheNormalInterval() {
    // The mean of two values with sd 1 lies within 1.96 / √2 = 1.386 of 10.
    Assessment.Bootstrap bootstrap =
        CHAIN
            .fit(
                Models.table("id,value,sd", "a,9,1", "c,11,1"),
                FitOptions.builder().bootstrap(2000, 7).build())
            .condition()
            .assessment()
            .bootstrap();
    for (Interval interval : List.of(bootstrap.rates().get("a"), bootstrap.weights().get("EFM1"))) {
      assertThat(interval.low()).isCloseTo(8.614, within(0.12));
      assertThat(interval.high()).isCloseTo(11.386, within(0.12));
    }
  }

  @Test
  void intervalsFromFourReplicatesCoverTheTruthAboutAsOftenAsTheySay() {
    EfmFit fork = Models.of("in: -> A", "x: A ->", "y: A ->");
    Map<String, Double> truth = Map.of("in", 10.0, "x", 6.0, "y", 4.0);
    Random random = new Random(5);
    int covered = 0;
    int experiments = 100;
    for (int experiment = 0; experiment < experiments; experiment++) {
      RatesBuilder rates = Rates.builder();
      for (String name : List.of("in", "x", "y")) {
        rates.rate(
            name,
            random.doubles(4).map(u -> truth.get(name) + 0.3 * random.nextGaussian()).toArray());
      }
      Map<String, Interval> intervals =
          fork.fit(rates.build(), FitOptions.builder().bootstrap(120, experiment).build())
              .condition()
              .assessment()
              .bootstrap()
              .rates();
      for (String name : truth.keySet()) {
        Interval interval = intervals.get(name);
        covered += interval.low() <= truth.get(name) && truth.get(name) <= interval.high() ? 1 : 0;
      }
    }
    assertThat(covered / (3.0 * experiments)).isBetween(0.92, 0.995);
  }
}
