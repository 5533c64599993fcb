package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.efmfit.culture.Analyte;
import org.efmfit.culture.Reading;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.Fold;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.law.Variable;

/**
 * Species that the cultures of a group never hold, such as a knockout's lactate or a host's titre.
 * No reaction releases one there. A search would rather have the cells make it and eat it at once.
 */
final class NonProducers {
  /** A species is absent below this share of its largest value, in so many samples or more. */
  private static final double ABSENT = 0.02;

  private static final int FEWEST = 3;

  /** What is left of a rate. A factor cannot be 0. */
  private static final double TRACE = 1e-3;

  private record Knockout(int state, Term term) {}

  private final List<Knockout> all = new ArrayList<>();

  NonProducers(Observations seen) {
    for (int slot = seen.scales.width(); slot < seen.scales.ageSlot(); slot++) {
      boolean isLabel = seen.scales.variable(slot).role() == Variable.Role.LABEL;
      for (int a = Analyte.BIOMASS + 1; isLabel && a < seen.table.analytes().size(); a++) {
        boolean with = isAbsent(seen, a, slot, 1);
        if (with != isAbsent(seen, a, slot, 0)) {
          all.add(
              new Knockout(
                  a,
                  new Term(
                      slot, with ? new Fold(0, 1) : new Fold(1, 0), TRACE, Term.Origin.FIXED)));
        }
      }
    }
  }

  /** In the cultures where a label's indicator has a value. */
  private static boolean isAbsent(Observations seen, int state, int slot, int value) {
    DoubleSummaryStatistics values =
        seen.cultures.stream()
            .filter(
                culture -> culture.stages().get(0).inputs()[slot - seen.scales.width()] == value)
            .flatMap(culture -> culture.readings().get(state).stream())
            .mapToDouble(Reading::value)
            .summaryStatistics();
    return values.getCount() >= FEWEST && values.getMax() < ABSENT * seen.scales.size(state);
  }

  /** The terms that switch a reaction of the cells off. */
  List<Term> of(Candidate reaction) {
    return all.stream()
        .filter(
            one -> reaction.carrier() == Analyte.BIOMASS && reaction.stoichiometry()[one.state] > 0)
        .map(Knockout::term)
        .toList();
  }
}
