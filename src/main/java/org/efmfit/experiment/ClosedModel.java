package org.efmfit.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.network.Direction;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.network.Species;

/** Advice for a model that marks nothing as external. What was meant to be shows as dead ends. */
public final class ClosedModel {
  /**
   * An ending or compartment is the outside if at least this share of its species are dead ends.
   */
  private static final double MOSTLY = 0.8;

  private static final int LISTED = 40;

  private ClosedModel() {}

  /** A warning with an option that opens the model, if nothing can enter or leave it. */
  public static Optional<Diagnostic> advice(Network network) {
    Trade trade = new Trade(network);
    for (int j = 0; j < network.reactions().size(); j++) {
      SparseVector goods = trade.of(j);
      if (goods.size() > 0 && trade.isSpecies(goods.index(0))) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Diagnostic.warning(
            "closed-model",
            "Nothing can enter or leave this model: it has no boundary species and no exchange. "
                + remedy(network)));
  }

  private static String remedy(Network network) {
    Map<String, int[]> options = new LinkedHashMap<>();
    List<String> deadEnds = new ArrayList<>();
    for (int i = 0; i < network.species().size(); i++) {
      Species species = network.species().get(i);
      boolean deadEnd = isDeadEnd(network, i);
      if (deadEnd) {
        deadEnds.add(species.id());
      }
      int ending = species.id().lastIndexOf('_');
      if (ending > 1) {
        count(options, "--external '*" + species.id().substring(ending) + "'", deadEnd);
      }
      count(options, "--external-compartment " + species.compartment(), deadEnd);
    }
    String best = null;
    int most = 1;
    for (Map.Entry<String, int[]> option : options.entrySet()) {
      int[] counts = option.getValue();
      if (counts[1] > most
          && counts[1] >= MOSTLY * counts[0]
          && counts[0] < network.species().size()) {
        best = option.getKey();
        most = counts[1];
      }
    }
    if (best == null && deadEnds.size() > 1 && deadEnds.size() <= LISTED) {
      best = "--external " + String.join(",", deadEnds);
    }
    return best != null
        ? "These dead ends look like its outside: " + best
        : "Name its substrates and products with --external ID, or measure them in the rate table.";
  }

  private static void count(Map<String, int[]> options, String option, boolean deadEnd) {
    int[] counts = options.computeIfAbsent(option, key -> new int[2]);
    counts[0]++;
    counts[1] += deadEnd ? 1 : 0;
  }

  private static boolean isDeadEnd(Network network, int species) {
    SparseVector row = network.production(species);
    boolean made = false;
    boolean used = false;
    for (int k = 0; k < row.size(); k++) {
      Direction direction = network.reactions().get(row.index(k)).direction();
      made |= direction.allows(row.value(k));
      used |= direction.allows(-row.value(k));
    }
    return row.size() == 1 || made != used;
  }
}
