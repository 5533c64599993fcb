package org.efmfit.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Expected values are read off the equations. */
class NetworkTest {
  private final Network network =
      Networks.of(
          "drain: 2 A ->", "feed: $X -> A", "inner: A -> B", "pair: $X + B ->", "out: $X -> $Y");

  @Test
  void anExchangeHoldsASpeciesAloneOrOppositeOneExternalSpecies() {
    int a = network.speciesIndex("A");
    assertThat(network.exchangedSpecies(0)).isEqualTo(a);
    assertThat(network.exchangedSpecies(1)).isEqualTo(a);
    assertThat(network.exchangedSpecies(2)).isEqualTo(-1);
    assertThat(network.exchangedSpecies(3)).isEqualTo(-1);
    assertThat(network.exchangedSpecies(4)).isEqualTo(-1);
  }

  @Test
  void outflowCountsEveryExchangeWithItsSignAndCoefficient() {
    assertThat(network.outflow(network.speciesIndex("A")).toMap())
        .isEqualTo(Map.of(0, 2.0, 1, -1.0));
    assertThat(network.outflow(network.speciesIndex("B")).size()).isZero();
  }

  @Test
  void repeatedTermsAreSummedAndZerosDropped() {
    SparseVector vector = SparseVector.of(new int[] {4, 1, 4, 1}, new double[] {1, 2, 3, -2});
    assertThat(vector.toMap()).isEqualTo(Map.of(4, 4.0));
  }
}
