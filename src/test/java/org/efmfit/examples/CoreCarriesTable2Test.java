package org.efmfit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * cho-core.xml can carry each macro-reaction of the paper's Table 2. SciPy found a flux vector for
 * each; checking one takes no solver.
 */
class CoreCarriesTable2Test {
  /** The stored fluxes have 12 digits. */
  private static final double ROUNDING = 1e-10;

  /**
   * The only uptakes of species that are not measured, from counting atoms: Gly => Ser gains a
   * carbon, and Cys => Lac has no carbon to spare for the half urea that carries off its nitrogen.
   */
  private static final Map<String, Map<String, Double>> UPTAKES =
      Map.of("r6 backward", Map.of("Formate", 1.0), "r11 forward", Map.of("CO2", 0.5));

  private static final Network CORE = Examples.network("cho-core.xml");
  private static final Network TABLE_2 = Examples.network("network1-macro.xml");

  /** Fluxes, by position in the core network, that are said to carry a macro-reaction one way. */
  private record Witness(String macroReaction, String way, double[] fluxes) {
    static Witness parse(String line) {
      String[] words = line.split(" ");
      double[] fluxes = new double[CORE.reactions().size()];
      for (int k = 2; k < words.length; k++) {
        String[] term = words[k].split("=");
        assertThat(CORE.reactionIndex(term[0])).as("the position of %s", term[0]).isNotNegative();
        fluxes[CORE.reactionIndex(term[0])] = Double.parseDouble(term[1]);
      }
      return new Witness(words[0], words[1], fluxes);
    }

    double production(String species) {
      return CORE.production(CORE.speciesIndex(species)).dot(fluxes);
    }

    double productionInTable2(String species) {
      int row = TABLE_2.speciesIndex(species);
      double amount =
          row < 0 ? 0 : TABLE_2.production(row).get(TABLE_2.reactionIndex(macroReaction));
      return way.equals("forward") ? amount : -amount;
    }

    @Override
    public String toString() {
      return macroReaction + " " + way;
    }
  }

  private static List<Witness> witnesses() throws IOException {
    try (InputStream file = CoreCarriesTable2Test.class.getResourceAsStream("table2-fluxes.txt")) {
      String text = new String(file.readAllBytes(), UTF_8);
      return text.lines().filter(line -> !line.startsWith("#")).map(Witness::parse).toList();
    }
  }

  @Test
  void everyMacroReactionHasAWitnessForEachWayItRuns() throws IOException {
    List<String> ways = new ArrayList<>();
    for (Reaction reaction : TABLE_2.reactions()) {
      ways.add(reaction.id() + " forward");
      if (reaction.direction().backward()) {
        ways.add(reaction.id() + " backward");
      }
    }
    assertThat(ways).as("Table 2 has 14 rows, 3 of them reversible").hasSize(14 + 3);
    assertThat(witnesses()).map(Witness::toString).containsExactlyElementsOf(ways);
  }

  @ParameterizedTest
  @MethodSource("witnesses")
  void aWitnessRespectsDirections(Witness witness) {
    for (int j = 0; j < CORE.reactions().size(); j++) {
      Reaction reaction = CORE.reactions().get(j);
      assertThat(reaction.direction().allows(witness.fluxes()[j])).as(reaction.id()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("witnesses")
  void aWitnessIsBalancedAndGivesItsMacroReactionUpToByProducts(Witness witness)
      throws IOException {
    List<String> measured = Examples.measuredSpecies();
    Map<String, Double> uptakes = UPTAKES.getOrDefault(witness.toString(), Map.of());
    for (int i = 0; i < CORE.species().size(); i++) {
      String id = CORE.species().get(i).id();
      var production = assertThat(witness.production(id)).as("net production of %s", id);
      if (!CORE.isExternal(i)) {
        production.isCloseTo(0, within(ROUNDING));
      } else if (measured.contains(id)) {
        production.isCloseTo(witness.productionInTable2(id), within(ROUNDING));
      } else if (uptakes.containsKey(id)) {
        production.isCloseTo(-uptakes.get(id), within(ROUNDING));
      } else {
        production.isGreaterThan(-ROUNDING);
      }
    }
  }
}
