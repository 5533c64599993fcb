package org.efmfit.kinetics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.efmfit.base.Notices;
import org.efmfit.culture.estimate.VarianceModel;
import org.efmfit.kinetics.calibration.ModelInputs;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.ensemble.Turnover;
import org.efmfit.kinetics.law.FittedModel;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.result.InputEffect;
import org.efmfit.result.Interval;

/** What each input and label does to growth, death and the species' rates, by a fitted model. */
final class Effects {
  /** A factor whose logarithm is smaller is not worth telling of. */
  private static final double SLIGHT = 0.05;

  /** One whose logarithm is larger, a factor of 400, is told of as all or nothing. */
  private static final double ALL = 6;

  /** The step of a difference in a parameter's logarithm. */
  private static final double STEP = 1e-4;

  /** An optimum between two settings is looked for at so many values. */
  private static final int GRID = 20;

  private final DynamicModel model;
  private final List<DynamicModel> shifted = new ArrayList<>();
  private final Observations seen;
  private final LawSet laws;
  private final ToDoubleFunction<double[]> variances;

  Effects(FittedModel best, Trial<Parameters> trial, Observations seen) {
    this.seen = seen;
    laws = best.laws();
    model = best.dynamics();
    ToDoubleFunction<double[]> plain = trial.around(trial.variances()).variances(trial.inflation());
    variances = gradient -> trial.inflation() * plain.applyAsDouble(gradient);
    int count = trial.model().slots().size();
    for (int p = 0; p < count; p++) {
      double[] step = new double[count];
      step[p] = STEP;
      shifted.add(trial.model().shifted(step).dynamics());
    }
  }

  /** Growth and death come first, then the products, and then the other species. */
  List<InputEffect> all() {
    List<InputEffect> effects = new ArrayList<>();
    List<Turnover> turnovers = new ArrayList<>(Turnover.of(model, seen.scales.seen()));
    turnovers.sort(
        Comparator.comparing(
            one -> seen.scales.variable(one.state()).role() == Variable.Role.SPECIES));
    for (int slot = seen.scales.width(); slot < seen.scales.ageSlot(); slot++) {
      Variable input = seen.scales.variable(slot);
      for (Turnover turnover : turnovers) {
        if (acts(slot, turnover)) {
          for (double value :
              new LinkedHashSet<>(List.of(input.farthest(), best(slot, turnover)))) {
            effect(slot, value, turnover).ifPresent(effects::add);
          }
        }
      }
    }
    return effects;
  }

  private boolean acts(int slot, Turnover turnover) {
    return laws.laws().stream()
        .filter(
            law ->
                law.reaction().stoichiometry()[turnover.state()] * (turnover.made() ? 1 : -1) > 0)
        .anyMatch(law -> law.terms().stream().anyMatch(term -> term.slot() == slot));
  }

  /** The value at which a rate is highest. */
  private double best(int slot, Turnover turnover) {
    Variable input = seen.scales.variable(slot);
    return IntStream.rangeClosed(0, GRID)
        .filter(k -> input.settings() > 2 || k % GRID == 0)
        .mapToObj(
            k -> k == GRID ? input.high() : input.low() + (input.high() - input.low()) * k / GRID)
        .max(Comparator.comparingDouble(value -> turnover.total(model, points(slot, value))))
        .orElseThrow();
  }

  /** The points that were seen, with another value of an input. A group's other labels go. */
  private List<double[]> points(int slot, double value) {
    List<ModelInputs.Label> labels = seen.inputs.labels();
    int first = seen.scales.ageSlot() - labels.size();
    List<double[]> points = seen.scales.seen().stream().map(double[]::clone).toList();
    for (double[] point : points) {
      for (int k = 0; slot >= first && k < labels.size(); k++) {
        point[first + k] *= labels.get(k).group().equals(labels.get(slot - first).group()) ? 0 : 1;
      }
      point[slot] = value;
    }
    return points;
  }

  private Optional<InputEffect> effect(int slot, double value, Turnover turnover) {
    Variable input = seen.scales.variable(slot);
    List<double[]> there = points(slot, value);
    List<double[]> usual = points(slot, input.usual());
    ToDoubleFunction<DynamicModel> log =
        one -> Math.log(turnover.total(one, there) / turnover.total(one, usual));
    double factor = Math.exp(log.applyAsDouble(model));
    double plain = log.applyAsDouble(laws.dynamics());
    if (!(Math.abs(plain) > SLIGHT)) {
      return Optional.empty();
    }
    double[] gradient =
        shifted.stream().mapToDouble(one -> (log.applyAsDouble(one) - plain) / STEP).toArray();
    double reach =
        Double.isFinite(plain)
            ? Math.exp(VarianceModel.NORMAL_975 * Math.sqrt(variances.applyAsDouble(gradient)))
            : 1;
    Interval interval = new Interval(factor / reach, factor * reach);
    if (interval.low() < 1 && interval.high() > 1) {
      return Optional.empty();
    }
    String name = input.name();
    String at = Notices.number(value);
    String reference = Notices.number(input.usual());
    String start = "At " + name + " " + at;
    String rest = "at " + reference;
    int position = slot - seen.scales.width() - seen.table.inputs().size();
    if (position >= 0) {
      name = seen.inputs.labels().get(position).group();
      at = seen.inputs.labels().get(position).label();
      reference = seen.inputs.groups().getOrDefault(name, List.of("")).get(0);
      start = "In " + name + " " + at;
      rest = "in " + reference;
    } else if (name.equals("temperature") && value < 100) {
      start = "At " + at + " °C";
    }
    String rate = turnover.name(model);
    String sentence =
        Math.abs(plain) < ALL
            ? String.format(
                Locale.ROOT,
                "%s, %s is %.2f times that %s (%.2f to %.2f).",
                start,
                rate,
                factor,
                rest,
                interval.low(),
                interval.high())
            : factor > 1
                ? "%s there is %s, and %s none.".formatted(start, rate, rest)
                : "%s there is no %s, as there is %s.".formatted(start, rate, rest);
    return Optional.of(new InputEffect(name, at, reference, rate, factor, interval, sentence));
  }
}
