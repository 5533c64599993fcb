package org.efmfit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.efmfit.network.Biomass;
import org.efmfit.result.MacroReaction;

/** A macro-reaction for people to read, with the minor terms of a long side set apart. */
public record Equation(Side substrates, Side products) {
  /** A side with more terms than this is folded. */
  private static final int LONGEST_SIDE = 8;

  /** How many terms a folded side shows. */
  private static final int MAIN_TERMS = 6;

  /**
   * One side of the arrow.
   *
   * @param main growth and the largest terms, largest first
   * @param minor the rest
   */
  public record Side(List<Term> main, List<Term> minor) {}

  /** A metabolite and its positive coefficient. */
  public record Term(String id, String name, double amount) {
    /** The coefficient as it stands before the name: with a space, or nothing for 1. */
    public String factor() {
      String number = Numbers.brief(amount);
      return number.equals("1") ? "" : number + " ";
    }

    /** Whether this stands for the cells themselves. */
    public boolean growth() {
      return Biomass.speaksOfGrowth(id) || Biomass.speaksOfGrowth(name);
    }
  }

  /** The equation of a macro-reaction. */
  public static Equation of(MacroReaction reaction, Labels labels) {
    return new Equation(side(reaction, labels, -1), side(reaction, labels, 1));
  }

  private static Side side(MacroReaction reaction, Labels labels, int sign) {
    List<Term> terms = new ArrayList<>();
    for (Map.Entry<String, Double> entry : reaction.coefficients().entrySet()) {
      double amount = sign * entry.getValue();
      if (amount > 0) {
        int at = terms.size();
        while (at > 0 && terms.get(at - 1).amount() < amount) {
          at--;
        }
        terms.add(at, new Term(entry.getKey(), labels.of(entry.getKey()), amount));
      }
    }
    Side side = new Side(new ArrayList<>(), new ArrayList<>());
    for (Term term : terms) {
      boolean main =
          terms.size() <= LONGEST_SIDE || side.main().size() < MAIN_TERMS || term.growth();
      (main ? side.main() : side.minor()).add(term);
    }
    return side;
  }
}
