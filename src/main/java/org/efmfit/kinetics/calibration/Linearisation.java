package org.efmfit.kinetics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.efmfit.kinetics.model.Vectors;
import org.efmfit.kinetics.simulation.Perturbation;
import org.jspecify.annotations.Nullable;

/**
 * A fit's surroundings to first order: its next step, its covariance, and what a perturbation would
 * gain. Each culture's starts are eliminated, so the cost grows only in step with the cultures. Its
 * random effects count among its starts here.
 */
public final class Linearisation {
  /**
   * A step of a fit.
   *
   * @param starts for each part of the evidence
   * @param gain about the fall of χ² that it promises
   */
  public record Shift(double[] parameters, double[][] starts, double gain) {}

  /**
   * One part of the evidence, weighted.
   *
   * @param rows the derivatives by the parameters W, and then by the starts S
   * @param starts L, with L Lᵀ = SᵀS and the starts' priors
   * @param coupling L⁻¹ Sᵀ W
   * @param pull L⁻¹ times the gradient by the starts
   */
  private record Block(
      double[][] rows, double[] residuals, Cholesky starts, double[][] coupling, double[] pull) {}

  final Variances errors;
  private final Trial<?> trial;
  private final Effort effort;
  private final int size;
  private final List<Block> blocks = new ArrayList<>();

  /** The lower triangle of the normal matrix, without the parameters' priors. */
  private final double[][] normal;

  private final double[] priors;
  private final double[] gradient;
  private @Nullable Cholesky undamped;

  Linearisation(Trial<?> trial, Variances errors) {
    this.trial = trial;
    this.errors = errors;
    effort = trial.calibration.effort();
    List<Perturbation> perturbations = trial.model().perturbations();
    size = perturbations.size();
    normal = new double[size][];
    Arrays.setAll(normal, p -> new double[p + 1]);
    priors = new double[size];
    gradient = new double[size];
    List<Adjustable.Prior> beliefs = trial.model().priors();
    for (int p = 0; p < size; p++) {
      Adjustable.Prior prior = beliefs.get(p);
      priors[p] = prior.derivative() * prior.derivative();
      gradient[p] = -prior.derivative() * prior.pull(0);
    }
    List<Perturbation> all = new ArrayList<>(perturbations);
    all.addAll(Perturbation.ofRates(trial.model().dynamics(), trial.varied.size()));
    for (int e = 0; e < trial.responses.size(); e++) {
      blocks.add(block(e, rows(e, all)));
    }
  }

  private double[][] rows(int part, List<Perturbation> perturbations) {
    double[][] rows = errors.weigh(part, trial.responses.get(part).derivatives(perturbations));
    for (double[] row : rows) {
      if (!Double.isFinite(Vectors.dot(row, row))) {
        Arrays.fill(row, 0);
      }
    }
    effort.multiply(8.0 * rows.length * (perturbations.size() + 20));
    return rows;
  }

  private Block block(int part, double[][] rows) {
    double[] shifts = trial.shifts[part];
    int all = size + shifts.length;
    double[][] sum = Arrays.copyOf(normal, all);
    for (int p = size; p < all; p++) {
      sum[p] = new double[p + 1];
    }
    Matrices.addGram(sum, 1, rows, rows);
    effort.multiply(0.5 * (rows.length + shifts.length) * all * (all + 20));
    double[] residuals = errors.residuals(part, trial.values(part));
    double[] projected = new double[all];
    for (int i = 0; i < rows.length; i++) {
      Vectors.add(projected, residuals[i], rows[i]);
    }
    double[][] own = new double[shifts.length][];
    double[][] coupling = new double[shifts.length][];
    for (int k = 0; k < own.length; k++) {
      double precision = trial.precision(part, k, errors);
      own[k] = Arrays.copyOfRange(sum[size + k], size, size + k + 1);
      own[k][k] += precision;
      projected[size + k] -= precision * shifts[k];
      coupling[k] = Arrays.copyOf(sum[size + k], size);
    }
    Cholesky factor = new Cholesky(own, 0);
    double[] pull = factor.forward(Arrays.copyOfRange(projected, size, all));
    Matrices.addGram(normal, -1, factor.forward(coupling), coupling);
    Vectors.add(gradient, 1, projected);
    for (int k = 0; k < own.length; k++) {
      Vectors.add(gradient, -pull[k], coupling[k]);
    }
    return new Block(rows, residuals, factor, coupling, pull);
  }

  private Cholesky factor(double strength, double damping) {
    double[][] triangle = new double[size][];
    for (int p = 0; p < size; p++) {
      triangle[p] = normal[p].clone();
      triangle[p][p] += strength * priors[p];
    }
    effort.multiply(0.5 * size * size * (size + 50));
    return new Cholesky(triangle, damping);
  }

  private Cholesky undamped() {
    if (undamped == null) {
      undamped = factor(1, 0);
    }
    return undamped;
  }

  /** Levenberg's step. */
  public Shift step(double damping) {
    return following((damping == 0 ? undamped() : factor(1, damping)).solve(gradient));
  }

  /** A shift of the parameters, with the best shift of the starts for it. */
  private Shift following(double[] parameters) {
    double gain = Vectors.dot(parameters, gradient);
    double[][] starts = new double[blocks.size()][];
    for (int e = 0; e < starts.length; e++) {
      Block block = blocks.get(e);
      double[] left = block.pull.clone();
      Arrays.setAll(left, k -> left[k] - Vectors.dot(parameters, block.coupling[k]));
      starts[e] = block.starts.backward(left);
      gain += Vectors.dot(block.pull, block.pull);
    }
    return new Shift(parameters, starts, gain);
  }

  /** A draw from the parameters' distribution, from independent standard normal numbers. */
  public Shift draw(double[] normals, double damping) {
    return following((damping == 0 ? undamped() : factor(1, damping)).backward(normals));
  }

  /**
   * The variance of any linear function of the parameters, by its gradient.
   *
   * @param strength the share of their weight that the priors keep
   */
  public ToDoubleFunction<double[]> variances(double strength) {
    Cholesky factor = factor(strength, 0);
    return function -> {
      double[] whitened = factor.forward(function);
      return Vectors.dot(whitened, whitened);
    };
  }

  /**
   * The logarithm of the determinant of the random effects' precision, over that of their prior.
   */
  double occam() {
    double sum = 0;
    for (Block block : blocks) {
      for (int j = 0; j < trial.varied.size(); j++) {
        sum += 2 * Math.log(block.starts.pivot(j) * trial.calibration.variation());
      }
    }
    return sum;
  }

  /** How many of the random effects the data determine, beyond what the parameters explain. */
  double determinedEffects() {
    double variances = 0;
    for (Block block : blocks) {
      double[][] coupled =
          block.starts.backward(
              Arrays.stream(block.coupling).map(double[]::clone).toArray(double[][]::new));
      for (int j = 0; j < trial.varied.size(); j++) {
        double[] axis = new double[coupled.length];
        axis[j] = 1;
        double[] own = block.starts.forward(axis);
        double[] shared = undamped().forward(coupled[j]);
        variances += Vectors.dot(own, own) + Vectors.dot(shared, shared);
      }
    }
    return blocks.size() * trial.varied.size()
        - variances / Math.pow(trial.calibration.variation(), 2);
  }

  /** For each part, the residuals less what the present parameters and starts could explain. */
  private double[][] unexplained() {
    Shift step = step(0);
    double[][] rest = new double[blocks.size()][];
    for (int e = 0; e < rest.length; e++) {
      Block block = blocks.get(e);
      double[] all = Arrays.copyOf(step.parameters, size + step.starts[e].length);
      System.arraycopy(step.starts[e], 0, all, size, step.starts[e].length);
      rest[e] = new double[block.residuals.length];
      Arrays.setAll(rest[e], i -> block.residuals[i] - Vectors.dot(all, block.rows[i]));
    }
    return rest;
  }

  /**
   * Sets further columns beside the parameters'.
   *
   * @param columns for each part, a weighted row for each datum
   * @param reduced gets, for each part, L⁻¹ Sᵀ times them
   * @return Wᵀ times them, with the starts eliminated
   */
  private double[][] cross(List<double[][]> columns, int count, List<double[][]> reduced) {
    double[][] cross = new double[size][count];
    for (int e = 0; e < blocks.size(); e++) {
      Block block = blocks.get(e);
      double[][] own = new double[block.pull.length][count];
      double[][] sum = Arrays.copyOf(cross, size + own.length);
      System.arraycopy(own, 0, sum, size, own.length);
      Matrices.addGram(sum, 1, block.rows, columns.get(e));
      Matrices.addGram(cross, -1, block.coupling, block.starts.forward(own));
      reduced.add(own);
      effort.multiply((double) block.rows.length * sum.length * (count + 10));
    }
    return cross;
  }

  /** What each of some perturbations would do, if the parameters followed. */
  public Prices price(List<Perturbation> perturbations) {
    List<double[][]> columns = new ArrayList<>();
    double[] slopes = new double[perturbations.size()];
    double[][] rest = unexplained();
    for (int e = 0; e < blocks.size(); e++) {
      columns.add(rows(e, perturbations));
      for (int i = 0; i < rest[e].length; i++) {
        Vectors.add(slopes, rest[e][i], columns.get(e)[i]);
      }
    }
    List<double[][]> reduced = new ArrayList<>();
    double[][] imitated = undamped().forward(cross(columns, slopes.length, reduced));
    return new Prices(slopes, columns, reduced, imitated, undamped());
  }

  /**
   * A cheap look at any perturbation. For each visit and state it gives how some sums move if that
   * state changes faster there. For a perturbation, the first sum moves by the slope of {@link
   * Prices}, and the mean square of the others' moves estimates its curvature.
   */
  public List<double[][]> sketch(int probes, SplittableRandom random) {
    List<double[][]> signs = new ArrayList<>();
    for (Block block : blocks) {
      double[][] rows = new double[block.rows.length][1 + probes];
      for (double[] row : rows) {
        Arrays.setAll(row, r -> r == 0 ? 0 : random.nextBoolean() ? 1 : -1);
      }
      signs.add(rows);
    }
    List<double[][]> reduced = new ArrayList<>();
    double[][] shifts = undamped().backward(undamped().forward(cross(signs, 1 + probes, reduced)));
    double[][] rest = unexplained();
    List<double[][]> pulls = new ArrayList<>();
    for (int e = 0; e < blocks.size(); e++) {
      Block block = blocks.get(e);
      double[][] own = reduced.get(e);
      double[][] moved = Matrices.product(block.coupling, shifts);
      for (int k = 0; k < own.length && size > 0; k++) {
        Vectors.add(own[k], -1, moved[k]);
      }
      double[][] all = Arrays.copyOf(shifts, size + own.length);
      System.arraycopy(block.starts.backward(own), 0, all, size, own.length);
      double[][] rows = signs.get(e);
      for (int i = 0; i < rows.length; i++) {
        for (int p = 0; p < all.length; p++) {
          Vectors.add(rows[i], -block.rows[i][p], all[p]);
        }
        rows[i][0] = rest[e][i];
      }
      effort.multiply(2.0 * rows.length * all.length * probes);
      pulls.addAll(trial.responses.get(e).adjoint(errors.weigh(e, rows)));
    }
    return pulls;
  }

  /** In the order of a {@link #sketch}. */
  public List<Evidence.Visit> visits() {
    return trial.responses.stream().flatMap(response -> response.visits().stream()).toList();
  }
}
