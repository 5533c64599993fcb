package org.efmfit.kinetics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.kinetics.model.Vectors;
import org.jspecify.annotations.Nullable;

/** A model against the evidence of a {@link Calibration}. For one thread. */
public final class Trial<A extends Adjustable<A>> {
  final Calibration calibration;
  final List<Evidence.Response> responses;

  /** The reactions with random effects. */
  final List<String> varied;

  /**
   * For each part of the evidence, its random effects and then the shifts of its starts, as
   * logarithms.
   */
  final double[][] shifts;

  private final A model;
  private final double[][] values;
  private @Nullable Variances variances;
  private @Nullable Linearisation latest;
  private double deviance = Double.NaN;

  Trial(
      Calibration calibration,
      A model,
      List<String> varied,
      double[][] shifts,
      List<Evidence.Response> responses) {
    this.varied = varied;
    this.calibration = calibration;
    this.model = model;
    this.shifts = shifts;
    this.responses = responses;
    values = responses.stream().map(Evidence.Response::values).toArray(double[][]::new);
  }

  public A model() {
    return model;
  }

  public Calibration calibration() {
    return calibration;
  }

  /**
   * By how much variances are too small. The errors were estimated from residuals that the fit made
   * small, and residuals that follow each other in time carry less news.
   */
  public double inflation() {

    double data = calibration.size();
    return variances().redundancy() * data / Math.max(1, data - model.priors().size());
  }

  /** So many of the points that the model passes, evenly spread over the time. */
  public List<double[]> points(int count) {
    List<Evidence.Visit> visits =
        responses.stream().flatMap(response -> response.visits().stream()).toList();
    double stride = visits.stream().mapToDouble(Evidence.Visit::weight).sum() / count;
    List<double[]> points = new ArrayList<>();
    double passed = 0;
    for (Evidence.Visit visit : visits) {
      passed += visit.weight();
      while (points.size() + 0.5 < passed / stride) {
        points.add(visit.point());
      }
    }
    return points;
  }

  /** The fitted start of one part of the evidence, from the measured one. */
  public double[] start(int part, double[] measured) {
    return calibration.evidence().get(part) instanceof CourseEvidence course
        ? course.start(Arrays.copyOfRange(shifts[part], varied.size(), shifts[part].length))
        : measured;
  }

  /** The random effects of one part of the evidence, for {@link DynamicModel#scaled}. */
  public double[] effects(int part) {
    return Arrays.copyOf(shifts[part], varied.size());
  }

  /** The weight of the prior of one of a part's shifts. */
  double precision(int part, int shift, Variances errors) {
    return shift < varied.size()
        ? 1 / (calibration.variation() * calibration.variation())
        : errors.precision(calibration.evidence().get(part).starts().get(shift - varied.size()));
  }

  /** What the model gives for the data of one part of the evidence. */
  public double[] values(int part) {
    return values[part];
  }

  /**
   * The mean over the states of the root mean square of their concentrations' residuals, in shares
   * of their ranges.
   */
  double error() {
    double[] squares = new double[calibration.sizes().length];
    int[] counts = new int[squares.length];
    for (int e = 0; e < values.length; e++) {
      for (int i = 0; i < values[e].length; i++) {
        Evidence.Datum datum = calibration.evidence().get(e).data().get(i);
        squares[datum.state()] += Math.pow(datum.value() - values[e][i], 2);
        counts[datum.state()]++;
      }
    }
    return IntStream.range(0, squares.length)
        .filter(a -> counts[a] > 0)
        .mapToDouble(a -> Math.sqrt(squares[a] / counts[a]) / calibration.sizes()[a])
        .average()
        .orElse(0);
  }

  /** The errors, as these residuals show them. */
  public Variances variances() {
    if (variances == null) {
      variances = calibration.variances(values);
    }
    return variances;
  }

  /** Of the data, the starts and the priors. */
  public double chiSquare(Variances errors) {
    double sum = model.priors().stream().mapToDouble(prior -> prior.pull(0) * prior.pull(0)).sum();
    for (int e = 0; e < values.length; e++) {
      double[] residuals = errors.residuals(e, values[e]);
      sum += Vectors.dot(residuals, residuals);
      for (int k = 0; k < shifts[e].length; k++) {
        sum += shifts[e][k] * shifts[e][k] * precision(e, k, errors);
      }
    }
    return sum;
  }

  /** Minus twice the logarithm of the likelihood times the priors, up to a constant. */
  public double deviance() {
    if (Double.isNaN(deviance)) {
      deviance = chiSquare(variances()) + variances().logDeterminant();
    }
    return deviance;
  }

  /**
   * What integrating the random effects out adds to the deviance: Occam's price of their freedom.
   */
  public double occam() {
    return varied.isEmpty() ? 0 : around(variances()).occam();
  }

  /** Its surroundings to first order. */
  public Linearisation around(Variances errors) {
    if (latest == null || latest.errors != errors) {
      latest = new Linearisation(this, errors);
    }
    return latest;
  }

  /** After a step. Null if it fails, or if its priors alone pass a χ². */
  public @Nullable Trial<A> moved(Linearisation.Shift step, double ceiling) {
    List<Adjustable.Prior> priors = model.priors();
    // Such a model is likely to be stiff, and need not be simulated.
    if (!(IntStream.range(0, priors.size())
            .mapToDouble(p -> Math.pow(priors.get(p).pull(step.parameters()[p]), 2))
            .sum()
        < ceiling)) {
      return null;
    }
    double[][] moved = new double[shifts.length][];
    for (int e = 0; e < moved.length; e++) {
      moved[e] = shifts[e].clone();
      Vectors.add(moved[e], 1, step.starts()[e]);
    }
    return calibration.trial(model.shifted(step.parameters()), moved);
  }
}
