package org.efmfit.kinetics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.base.Notices;
import org.efmfit.kinetics.calibration.Calibration;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.Hill;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.model.Vectors;
import org.efmfit.result.RateLaw;

/** Finds causes that the cultures cannot tell apart, because they moved together in all of them. */
final class Confounding {
  /** Two inputs with a higher correlation were not varied separately. */
  private static final double TOGETHER = 0.95;

  /** So many species with at least this correlation are tried in the place of a cause. */
  private static final int MOST_TRIED = 3;

  private static final double SIMILAR = 0.8;

  /** A model whose χ² is higher by less is as good: odds of less than twenty to one. */
  private static final double AS_GOOD = 6;

  private static final int STEPS = 6;

  private final Trial<Parameters> trial;

  private final Scales scales;
  private final Effort effort;

  Confounding(Trial<Parameters> trial, Observations seen, Effort effort) {
    this.trial = trial;

    this.effort = effort;
    scales = seen.scales;
  }

  /**
   * Each input, and each species that acts on a reaction which does not consume it, with its twins.
   */
  List<String> find() {
    List<String> found = new ArrayList<>();
    for (int slot = 0; slot < scales.variables().size(); slot++) {
      int cause = slot;
      List<String> twins =
          (scales.variable(cause).isSet() ? ofInput(cause) : ofSpecies(cause))
              .map(twin -> scales.variable(twin).name())
              .toList();
      if (!twins.isEmpty()) {
        found.add(scales.variable(cause).name() + " (with " + Notices.list(twins) + ")");
      }
    }
    return found;
  }

  private Stream<Integer> ofInput(int cause) {
    return IntStream.range(cause + 1, scales.variables().size())
        .filter(
            twin -> scales.variable(cause).settings() > 1 && scales.variable(twin).settings() > 1)
        .filter(
            twin ->
                twin == scales.ageSlot()
                    ? followsTheClock(cause)
                    : Math.abs(correlation(cause, twin)) > TOGETHER)
        .boxed();
  }

  private Stream<Integer> ofSpecies(int cause) {
    if (trial.model().model().laws().stream()
        .flatMap(law -> terms(law, cause))
        .findAny()
        .isEmpty()) {
      return Stream.empty();
    }
    return IntStream.range(0, scales.variables().size())
        .filter(twin -> twin != cause && scales.variable(twin).low() >= 0)
        .filter(
            twin ->
                Set.of(Variable.Role.BIOMASS, Variable.Role.SPECIES, Variable.Role.AGE)
                    .contains(scales.variable(twin).role()))
        .filter(twin -> Math.abs(correlation(cause, twin)) > SIMILAR)
        .boxed()
        .sorted(Comparator.comparingDouble(twin -> -Math.abs(correlation(cause, twin))))
        .limit(MOST_TRIED)
        .filter(twin -> fitsAsWell(cause, twin));
  }

  /** Those by which a law claims that a slot is a cause. */
  private static Stream<Term> terms(ProductLaw law, int slot) {
    return law.terms().stream()
        .filter(term -> term.slot() == slot && term.origin() == Term.Origin.SELECTED)
        .filter(
            term ->
                term.shape().kind() != RateLaw.Kind.SATURATION || !law.reaction().consumes(slot));
  }

  /** With the twin in the cause's place in all laws. */
  private boolean fitsAsWell(int cause, int twin) {
    LawSet model = trial.model().model();
    for (ProductLaw law : trial.model().model().laws()) {
      ProductLaw changed = law;
      for (Term term : terms(law, cause).toList()) {
        boolean inhibits =
            (term.shape().kind() == RateLaw.Kind.INHIBITION) == (correlation(cause, twin) > 0);
        double constant =
            term.constant()
                * scales.mean(point -> point[twin])
                / scales.mean(point -> point[cause]);
        changed =
            changed
                .lacking(term)
                .with(
                    new Term(
                        twin, new Hill(inhibits, term.shape().power()), constant, term.origin()));
      }
      model =
          model.exchanging(law, changed.times(scales.mean(law::rate) / scales.mean(changed::rate)));
    }
    Calibration calibration = trial.calibration().spending(effort);
    Trial<Parameters> start =
        effort.isStopped() ? null : calibration.trial(trial.model().of(model), trial);
    double goal = trial.deviance() + AS_GOOD * trial.inflation();
    return start != null
        && calibration.fit(start, trial.variances(), STEPS, goal).deviance() < goal;
  }

  private double correlation(int first, int second) {
    double[] x = centred(first);
    double[] y = centred(second);
    return Vectors.dot(x, y) / Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
  }

  private double[] centred(int slot) {
    double mean = scales.mean(point -> point[slot]);
    return scales.seen().stream().mapToDouble(point -> point[slot] - mean).toArray();
  }

  /** Whether an input only ever rose, or only fell, with the age, and alike in all cultures. */
  private boolean followsTheClock(int slot) {
    List<double[]> points =
        scales.seen().stream()
            .sorted(Comparator.comparingDouble(point -> point[scales.ageSlot()]))
            .toList();
    return IntStream.range(1, points.size())
                .mapToDouble(k -> Math.signum(points.get(k)[slot] - points.get(k - 1)[slot]))
                .filter(sign -> sign != 0)
                .distinct()
                .count()
            == 1
        && scales.variable(slot).role() == Variable.Role.INPUT;
  }
}
