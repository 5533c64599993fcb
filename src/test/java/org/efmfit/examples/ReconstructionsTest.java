package org.efmfit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.efmfit.network.Direction;
import org.efmfit.network.Formula;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;
import org.efmfit.network.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an edit to cho-core.xml or cho-detailed.xml must keep true. */
class ReconstructionsTest {
  /** Coefficients and formulas are exact decimals, so only the rounding of doubles is left. */
  private static final double ROUNDING = 1e-10;

  private static final Network CORE = Examples.network("cho-core.xml");
  private static final Network DETAILED = Examples.network("cho-detailed.xml");

  @ParameterizedTest
  @ValueSource(strings = {"C", "N", "S"})
  void everyReactionConserves(String element) {
    for (Network network : List.of(CORE, DETAILED)) {
      double[] atoms = network.species().stream().mapToDouble(s -> atoms(s, element)).toArray();
      for (Reaction reaction : network.reactions()) {
        assertThat(reaction.stoichiometry().dot(atoms))
            .as("%s made by %s in %s", element, reaction.id(), network.description().id())
            .isCloseTo(0, within(ROUNDING));
      }
    }
  }

  /** The paper's networks have 36 and 100 reactions. */
  @Test
  void theyAreAboutAsLargeAsThePapersNetworks() {
    assertThat(CORE.reactions()).hasSizeBetween(36, 50);
    assertThat(DETAILED.reactions()).hasSizeBetween(90, 110);
  }

  @Test
  void theDetailedNetworkHasEveryMeasuredSpecies() throws IOException {
    assertThat(boundary(DETAILED)).containsAll(Examples.measuredSpecies());
  }

  @Test
  void theCoreNetworkLacksOnlyWhatThePapersNetwork1Lacks() throws IOException {
    assertThat(Examples.measuredSpecies())
        .filteredOn(id -> !boundary(CORE).contains(id))
        .containsExactly("Arg", "His");
  }

  @Test
  void noInternalSpeciesIsADeadEnd() {
    for (Network network : List.of(CORE, DETAILED)) {
      for (int i = 0; i < network.species().size(); i++) {
        assertThat(network.isExternal(i) || isMadeAndUsed(network, network.production(i)))
            .as("%s in %s", network.species().get(i).id(), network.description().id())
            .isTrue();
      }
    }
  }

  @Test
  void everySpeciesAndReactionHasANameOfItsOwn() {
    for (Network network : List.of(CORE, DETAILED)) {
      assertThat(network.species()).map(Species::name).doesNotContain("").doesNotHaveDuplicates();
      assertThat(network.reactions())
          .map(Reaction::name)
          .doesNotContain("")
          .doesNotHaveDuplicates();
    }
  }

  private static double atoms(Species species, String element) {
    OptionalDouble atoms = Formula.atoms(species.formula(), element);
    assertThat(atoms).as("the formula of %s", species.id()).isPresent();
    return atoms.getAsDouble();
  }

  private static List<String> boundary(Network network) {
    return network.species().stream().filter(Species::boundary).map(Species::id).toList();
  }

  private static boolean isMadeAndUsed(Network network, SparseVector production) {
    boolean made = false;
    boolean used = false;
    for (int k = 0; k < production.size(); k++) {
      Direction direction = network.reactions().get(production.index(k)).direction();
      made |= direction.allows(production.value(k));
      used |= direction.allows(-production.value(k));
    }
    // One reversible reaction can do both, but not at the same time.
    return made && used && production.size() > 1;
  }
}
