package org.efmfit.kinetics.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.efmfit.culture.Culture;
import org.efmfit.culture.Plan;
import org.efmfit.culture.Reading;
import org.efmfit.culture.estimate.VarianceModel;
import org.efmfit.kinetics.calibration.Adjustable;
import org.efmfit.kinetics.calibration.Calibration;
import org.efmfit.kinetics.calibration.CourseEvidence;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Evidence;
import org.efmfit.kinetics.calibration.Thinning;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.kinetics.model.Vectors;
import org.efmfit.kinetics.simulation.Perturbation;
import org.efmfit.kinetics.simulation.Simulator;
import org.efmfit.kinetics.simulation.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Learns from a running culture. Its start and a factor on each reaction's rate are fitted to its
 * measurements, and its state is then drawn towards the last of them.
 */
public final class Forecast {
  /** Runs and clones differ in a rate by about this much in its logarithm. */
  private static final double RUNS_DIFFER = 0.25;

  private static final int STEPS = 30;
  private static final int DRAWS = 16;
  private static final double TOLERANCE = 1e-5;

  /** A difference is told of if it is this large in its logarithm, and so many deviations. */
  private static final double NOTABLE = 0.04;

  private static final double SURE = 1.645;

  /** A miss of so many deviations is no chance. */
  private static final double BEYOND_DOUBT = 4;

  private record Factors(DynamicModel plain, double[] logs) implements Adjustable<Factors> {
    @Override
    public DynamicModel dynamics() {
      return plain.scaled(logs);
    }

    @Override
    public List<Prior> priors() {
      return Arrays.stream(logs).mapToObj(log -> new Prior(log, RUNS_DIFFER)).toList();
    }

    @Override
    public List<Perturbation> perturbations() {
      return Perturbation.ofRates(plain, logs.length);
    }

    @Override
    public Factors shifted(double[] shifts) {
      double[] moved = logs.clone();
      Vectors.add(moved, 1, shifts);
      return new Factors(plain, moved);
    }
  }

  /** The last node with a measurement. */
  public final int origin;

  /** With this run's rates. */
  public final DynamicModel model;

  /** Others that its measurements allow. */
  public final List<DynamicModel> draws = new ArrayList<>();

  /** For each state, by how much the fit misses its last sample if that is beyond doubt; or 0. */
  public final double[] misses;

  private final DynamicModel expected;
  private final Culture culture;
  private final List<Uncertainty> errors;
  private final double[] start;

  /**
   * @param culture in the model's terms
   * @param measured its start
   */
  public Forecast(
      DynamicModel expected, Culture culture, double[] measured, @Nullable Ensemble known) {
    this.expected = expected;
    this.culture = culture;
    misses = new double[measured.length];
    origin =
        culture.readings().stream().flatMap(List::stream).mapToInt(Reading::node).max().orElse(0);
    errors =
        IntStream.range(0, measured.length).mapToObj(a -> error(a, measured[a], known)).toList();
    double[] sizes = errors.stream().mapToDouble(Uncertainty::high).toArray();
    Plan past =
        new Plan(culture.plan().volume(), culture.plan().steps().subList(0, Math.max(1, origin)));
    CourseEvidence evidence =
        new CourseEvidence(
            Thinning.of(culture.withPlan(past)),
            measured,
            errors.stream().map(Uncertainty::assay).toList(),
            Simulator.from(measured, TOLERANCE),
            culture.readings().stream()
                .mapToDouble(own -> own.isEmpty() ? 0 : CourseEvidence.ROUGHEST_START)
                .toArray());
    Calibration calibration = new Calibration(List.of(evidence), sizes, sizes, 0, Effort.free());
    Trial<Factors> trial =
        calibration.trial(new Factors(expected, new double[expected.reactions().size()]));
    if (trial == null || origin == 0) {
      model = expected;
      start = measured;
      return;
    }
    trial = calibration.settle(trial, STEPS);
    model = trial.model().dynamics();
    start = trial.start(0, measured);
    List<Evidence.Datum> data = evidence.data();
    for (int i = 0; i < data.size(); i++) {
      Uncertainty error = errors.get(data.get(i).state());
      double fitted = trial.values(0)[i];
      double miss = data.get(i).value() - fitted;
      double variance = Math.pow(error.assay().at(fitted), 2) + error.ofModel(fitted, 1);
      misses[data.get(i).state()] = miss * miss > BEYOND_DOUBT * BEYOND_DOUBT * variance ? miss : 0;
    }
    Random random = new Random(0);
    for (int k = 0; k < DRAWS; k++) {
      double[] normals =
          DoubleStream.generate(random::nextGaussian).limit(model.reactions().size()).toArray();
      draws.add(
          trial
              .model()
              .shifted(trial.around(trial.variances()).draw(normals, 0).parameters())
              .dynamics());
    }
  }

  /** What the model knows, or else a usual assay's error. */
  private Uncertainty error(int state, double first, @Nullable Ensemble known) {
    String id = expected.states().get(state).id();
    double size =
        culture.readings().get(state).stream()
            .mapToDouble(Reading::value)
            .reduce(Math.abs(first), Math::max);
    VarianceModel usual =
        VarianceModel.given(
            VarianceModel.ASSUMED * (size > 0 ? size : 1) / 10, VarianceModel.ASSUMED);
    return Optional.ofNullable(known)
        .flatMap(ensemble -> ensemble.slot(id))
        .orElse(new Uncertainty(id, 0, size > 0 ? size : 1, usual, usual));
  }

  /**
   * The whole culture: fitted up to its last sample, and predicted from there. Null if that fails.
   */
  public @Nullable Trajectory run() {
    Simulator simulator = Simulator.exact(start);
    Trajectory fitted = simulator.run(model, culture.plan(), start);
    if (fitted == null) {
      return null;
    }
    double[] states = fitted.at(origin).clone();
    for (int a = 0; a < states.length; a++) {
      double miss = culture.meanAt(a, origin) - states[a];
      double assay = Math.pow(errors.get(a).assay().at(states[a]), 2);
      // A miss beyond two deviations is the model's, and so is a part of what it misses elsewhere.
      double own = errors.get(a).ofModel(states[a], 0.25) + Math.max(0, miss * miss - 4 * assay);
      states[a] += Double.isNaN(miss) || own == 0 ? 0 : miss * own / (own + assay);
      states[a] = Double.isNaN(miss) ? states[a] : Math.max(0, states[a]);
    }
    return simulator.run(model, culture.plan(), start, origin, states);
  }

  /** How this run differs from the model, such as "grows 12% more slowly". */
  public List<String> differences(Trajectory run) {
    List<double[]> points = IntStream.rangeClosed(0, origin).mapToObj(run::point).toList();
    List<String> found = new ArrayList<>();
    for (Turnover turnover : Turnover.of(expected, points)) {
      double own = turnover.total(model, points);
      double log = Math.log(own / turnover.total(expected, points));
      double variance =
          draws.stream()
              .mapToDouble(draw -> Math.pow(Math.log(turnover.total(draw, points) / own), 2))
              .average()
              .orElse(0);
      if (Math.abs(log) > Math.max(NOTABLE, SURE * Math.sqrt(variance))) {
        String share = Math.round(100 * Math.abs(Math.expm1(log))) + "% ";
        found.add(
            turnover.isOfCells(model)
                ? (turnover.made() ? "grows " : "dies ")
                    + share
                    + (log > 0 ? "faster" : "more slowly")
                : (turnover.made() ? "makes " : "takes up ")
                    + share
                    + (log > 0 ? "more " : "less ")
                    + model.states().get(turnover.state()).id());
      }
    }
    return found;
  }
}
