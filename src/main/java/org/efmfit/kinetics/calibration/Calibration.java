package org.efmfit.kinetics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.kinetics.model.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Sets models against evidence, and fits their numbers.
 *
 * @param sizes the range of each state's concentrations
 * @param rates a large specific rate of each state
 * @param variation how much a reaction's rate differs between cultures for no recorded reason, as
 *     the standard deviation of its logarithm. Above 0, each culture has a random effect on each
 *     reaction.
 */
public record Calibration(
    List<Evidence> evidence, double[] sizes, double[] rates, double variation, Effort effort) {
  /** No step changes a parameter by more than this in its logarithm. */
  private static final double LONGEST = 2;

  /** A step that promises to lower χ² by less, or by this much a datum, is not worth a trial. */
  private static final double SETTLED = 0.3;

  private static final double SETTLED_SHARE = 0.002;

  /** A fit is given up if this multiple of what its next step promises would not be enough. */
  private static final double HOPE = 2.5;

  /** A deviance this close to the goal is near it. */
  private static final double NEAR = 15;

  /** A step is shortened so often before the fit ends. */
  private static final int RETRIES = 3;

  /** The same, with its work counted elsewhere. */
  public Calibration spending(Effort other) {
    return new Calibration(evidence, sizes, rates, variation, other);
  }

  /** The same, with another variation. */
  public Calibration varying(double other) {
    return new Calibration(evidence, sizes, rates, other, effort);
  }

  /**
   * The ids of the reactions that have random effects. A correction's own come last, and have no
   * id.
   */
  List<String> varied(DynamicModel model) {
    return variation == 0
        ? List.of()
        : model.reactions().stream()
            .map(DynamicModel.Reaction::id)
            .takeWhile(id -> !id.isEmpty())
            .toList();
  }

  /** The number of data. */
  public int size() {
    return evidence.stream().mapToInt(part -> part.data().size()).sum();
  }

  Variances variances(double[][] values) {
    effort.evaluate(30.0 * size());
    return new Variances(evidence, values, sizes, rates);
  }

  /** From the measured starts. Null if the model cannot be integrated. */
  public <A extends Adjustable<A>> @Nullable Trial<A> trial(A model) {
    int effects = varied(model.dynamics()).size();
    return trial(
        model,
        evidence.stream()
            .map(part -> new double[effects + part.starts().size()])
            .toArray(double[][]::new));
  }

  /** With the starts and the random effects that another model had on the same evidence. */
  public <A extends Adjustable<A>> @Nullable Trial<A> trial(A model, Trial<?> other) {
    List<String> ids = varied(model.dynamics());
    List<String> known = other.varied;
    double[][] shifts = new double[evidence.size()][];
    for (int e = 0; e < shifts.length; e++) {
      int starts = evidence.get(e).starts().size();
      shifts[e] = new double[ids.size() + starts];
      System.arraycopy(other.shifts[e], known.size(), shifts[e], ids.size(), starts);
      for (int j = 0; j < ids.size(); j++) {
        // A reaction that takes the place of another inherits its effects.
        boolean inherits =
            j < known.size() && !ids.contains(known.get(j)) && !known.contains(ids.get(j));
        int from = inherits ? j : known.indexOf(ids.get(j));
        shifts[e][j] = from < 0 ? 0 : other.shifts[e][from];
      }
    }
    return trial(model, shifts);
  }

  <A extends Adjustable<A>> @Nullable Trial<A> trial(A model, double[][] shifts) {
    DynamicModel dynamics = model.dynamics();
    List<String> varied = varied(dynamics);
    List<Evidence.Response> responses = new ArrayList<>();
    for (int e = 0; e < evidence.size(); e++) {
      Evidence.Response response =
          evidence
              .get(e)
              .respond(
                  dynamics.scaled(Arrays.copyOf(shifts[e], varied.size())),
                  Arrays.copyOfRange(shifts[e], varied.size(), shifts[e].length),
                  effort);
      if (response == null) {
        return null;
      }
      responses.add(response);
    }
    effort.evaluate(10.0 * size() + 200.0 * dynamics.reactions().size());
    return new Trial<>(this, model, varied, shifts, responses);
  }

  /** Fits a model to the end, with the errors that it shows itself. */
  public <A extends Adjustable<A>> Trial<A> settle(Trial<A> trial, int steps) {
    Trial<A> fitted = fit(trial, trial.variances(), steps, Double.POSITIVE_INFINITY);
    return fitted.deviance() < trial.deviance() ? fitted : trial;
  }

  /**
   * Levenberg and Marquardt's method. Each step takes the errors that the last one left, and
   * eliminates each culture's starts, which no library's does.
   *
   * @param errors for the first step, and until the goal is near
   * @param goal a deviance. The fit is given up as soon as that seems out of reach. With NaN, the
   *     errors hold throughout.
   */
  public <A extends Adjustable<A>> Trial<A> fit(
      Trial<A> from, Variances errors, int steps, double goal) {
    effort.countFit();
    Trial<A> trial = from;
    double damping = 0.1;
    for (int k = 0; k < steps && !effort.isStopped(); k++) {
      // The errors of a model that is still far off would excuse its faults.
      Variances variances = k > 0 && trial.deviance() <= goal + NEAR ? trial.variances() : errors;
      // Where faults outweigh the noise, a small gain means nothing.
      double settled = Math.max(SETTLED, SETTLED_SHARE * size() * variances.correlation());
      Linearisation around = trial.around(variances);
      Linearisation.Shift step = around.step(damping);
      double promise = (damping > 1 ? around.step(0) : step).gain();
      if (promise < settled || trial.deviance() - HOPE * promise > goal) {
        break;
      }
      double before = trial.chiSquare(variances);
      Trial<A> next = null;
      for (int tries = 0; next == null && tries < RETRIES; ) {
        double[] shifts = step.parameters();
        if (Arrays.stream(shifts).noneMatch(shift -> Math.abs(shift) > LONGEST)) {
          tries++;
          next = trial.moved(step, before);
          next = next != null && next.chiSquare(variances) < before ? next : null;
          double stiffness = step.gain() / (Vectors.dot(shifts, shifts) + 1e-9) / 4;
          damping = next == null ? Math.max(damping, stiffness) : damping;
        }
        damping *= next == null ? 4 : 0.25;
        step = next == null ? around.step(damping) : step;
      }
      if (next == null) {
        break;
      }
      trial = next;
      if (before - next.chiSquare(variances) < settled) {
        break;
      }
    }
    return trial;
  }
}
