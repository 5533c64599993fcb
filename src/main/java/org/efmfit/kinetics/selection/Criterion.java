package org.efmfit.kinetics.selection;

import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.result.RateLaw;

/**
 * An extended Bayesian information criterion. To the deviance, each reaction and term adds ln N for
 * N data, and a share for the others that it was picked from. So what one expects costs least.
 */
final class Criterion {
  /** Saturation by a reaction's own substrate needs no more evidence than Akaike asks. */
  private static final double EXPECTED = 2;

  /**
   * Where no laws are the true ones, a reaction costs this share. It claims no cause, and the next
   * culture is predicted better with it.
   */
  private static final double LENIENT = 0.3;

  /**
   * A term that nobody expects does claim one, and lasting faults overstate its evidence so much.
   */
  private static final double WARY = 6;

  /**
   * Of the many terms that an idle input could have, one is likely to fit by chance. But an input
   * that acts at all, as a temperature does, is likely to act on more.
   */
  private static final double FIRST_USE = 8;

  private static final double EACH_USE = -2;

  private final int data;
  private final Scales scales;
  private final Biology biology;
  private final double perReaction;
  private final double perNumber;
  private final double perChoice;
  private final double wariness;

  Criterion(int data, int reactions, Scales scales, Biology biology, boolean lenient) {
    this.data = data;
    this.scales = scales;
    this.biology = biology;
    perNumber = Math.log(data);
    wariness = lenient ? WARY : 1;
    perChoice = Math.log(scales.width());
    perReaction = (lenient ? LENIENT : 1) * (perNumber + Math.log(reactions));
  }

  double of(Trial<Parameters> trial) {
    return trial.deviance() + trial.occam() + penalty(trial.model());
  }

  double penalty(Parameters parameters) {
    // Few data can be met exactly, which would look infinitely likely.
    double spare = Math.max(data / 3.0, data - 1.5 * parameters.slots().size());
    double costs = parameters.model().selected().stream().mapToDouble(this::cost).sum();
    long inputs =
        parameters.model().laws().stream()
            .flatMap(law -> law.terms().stream())
            .filter(term -> term.origin() == Term.Origin.SELECTED)
            .mapToInt(Term::slot)
            .filter(slot -> scales.variable(slot).isSet())
            .distinct()
            .count();
    // That the cells do something needs no proof.
    return Math.max(0, costs + FIRST_USE * inputs - perReaction) * data / spare;
  }

  double cost(ProductLaw law) {
    double cost = perReaction * (law.reaction().nature() == Candidate.Nature.UNBALANCED ? 2 : 1);
    for (Term term : law.terms()) {
      cost += cost(law.reaction(), term);
    }
    return cost;
  }

  double cost(Candidate reaction, Term term) {
    if (term.origin() != Term.Origin.SELECTED) {
      return 0;
    }
    Variable variable = scales.variable(term.slot());
    boolean slows = term.shape().kind() == RateLaw.Kind.INHIBITION;
    // Harm slows what cells do, and hastens their death.
    boolean harms = slows != reaction.isDeath();
    double cost;
    if (variable.isSet()) {
      cost = Math.max(EXPECTED, perNumber + EACH_USE);
    } else if (!slows && reaction.consumes(term.slot())) {
      cost = EXPECTED;
    } else if (harms && biology.isKnownInhibitor(term.slot())) {
      cost = perNumber;
    } else if (variable.role() == Variable.Role.AGE) {
      cost = perNumber + 1.5 * perChoice;
    } else {
      cost = wariness * (perNumber + 2 * perChoice) * (slows || reaction.isDeath() ? 1 : 2);
    }
    return cost + (term.shape().power() > 1 ? perNumber : 0);
  }
}
