package org.efmfit.flux.choice;

import java.util.Map;
import org.efmfit.network.GeneRule;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;

/** A flux is dear because of the protein that carries it, and a complex is more protein. */
final class Enzymes {
  /**
   * The further subunits of a large complex are mostly small. Counted in full, they would make the
   * respiratory chain dearer than the ATP that it gives.
   */
  private static final int MOST_SUBUNITS = 3;

  /** Rarity counts so little that it only decides between routes of as much protein. */
  private static final double TIE = 0.01;

  private Enzymes() {}

  /** For each reaction, the subunits of its smallest enzyme; 1 where the model does not tell. */
  static double[] sizes(Network network) {
    Map<String, GeneRule> rules = network.description().genes().get().rules();
    double[] sizes = new double[network.reactions().size()];
    for (int j = 0; j < sizes.length; j++) {
      Reaction reaction = network.reactions().get(j);
      GeneRule rule = rules.get(reaction.id());
      sizes[j] = rule == null ? 1 : Math.max(1, Math.min(MOST_SUBUNITS, subunits(rule)));
      sizes[j] += TIE * rarity(reaction.stoichiometry(), network);
    }
    return sizes;
  }

  /**
   * A species that few reactions use is scarce in the cell. Without this, glycolysis is as cheap on
   * dATP as on ATP, and each condition takes whichever the LP meets first.
   */
  private static double rarity(SparseVector stoichiometry, Network network) {
    double rarity = 0;
    for (int k = 0; k < stoichiometry.size(); k++) {
      rarity += 1.0 / network.production(stoichiometry.index(k)).size();
    }
    return rarity;
  }

  private static int subunits(GeneRule rule) {
    if (rule instanceof GeneRule.All complex) {
      int sum = 0;
      for (GeneRule part : complex.parts()) {
        sum += subunits(part);
      }
      return sum;
    }
    if (rule instanceof GeneRule.Any isoenzymes) {
      int least = isoenzymes.parts().isEmpty() ? 0 : Integer.MAX_VALUE;
      for (GeneRule part : isoenzymes.parts()) {
        least = Math.min(least, subunits(part));
      }
      return least;
    }
    return 1;
  }
}
