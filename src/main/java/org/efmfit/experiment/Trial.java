package org.efmfit.experiment;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.diagnostic.InputException;
import org.efmfit.fit.Goal;
import org.efmfit.fit.Goals;
import org.efmfit.fit.Problem;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Condition;
import org.efmfit.rates.Measurement;
import org.efmfit.result.Interval;

/**
 * One condition, ready to be solved.
 *
 * @param rates the measured rows, in the order of the problem's targets
 * @param limited the rows with a {@code min} or {@code max}
 */
public record Trial(
    Condition condition,
    Weighting weighting,
    List<Rate> rates,
    List<Rate> limited,
    Coverage coverage,
    Medium medium,
    Problem problem) {

  /** Squares of numbers within this size, and of their ratios, fit in a double. */
  private static final double EXTREME = 1e70;

  static Trial of(
      Network network, Condition condition, Setup setup, MediumRules rules, Notices notices) {
    List<Measurement> measured = new ArrayList<>();
    List<Rate> limited = new ArrayList<>();
    for (Measurement row : condition.measurements()) {
      if (row.count() > 0) {
        measured.add(row);
      }
      if (row.isLimited()) {
        limited.add(new Rate(row, Rate.row(network, row.target()), 1));
      }
    }
    if (measured.isEmpty()) {
      throw new InputException(
          "No rate has a measured value in condition '"
              + condition.name()
              + "'. Limits alone leave nothing to fit.");
    }
    Weighting weighting = setup.weighting();
    if (weighting == null) {
      weighting = Double.isNaN(measured.get(0).sd()) ? Weighting.NONE : Weighting.SD;
    }
    double[] divisors = weighting.divisors(measured, notices);
    List<Rate> rates = new ArrayList<>();
    List<Goal> targets = new ArrayList<>();
    for (int k = 0; k < divisors.length; k++) {
      rates.add(
          new Rate(measured.get(k), Rate.row(network, measured.get(k).target()), divisors[k]));
      targets.add(checked(rates.get(k)).target());
    }
    Coverage coverage = Coverage.of(network, condition.measurements());
    Medium medium = rules.of(condition.measurements(), coverage);
    Problem problem = new Problem(medium.space(), targets, limits(targets, limited, medium, setup));
    return new Trial(condition, weighting, rates, limited, coverage, medium, problem);
  }

  private static Rate checked(Rate rate) {
    for (double value : rate.measurement().values()) {
      if (isExtreme(value) || isExtreme(rate.divisor())) {
        throw new InputException(
            "The rate "
                + rate.measurement().name()
                + " has a value or sd beyond 1e-70 to 1e70 in size. Check it, or use another unit.");
      }
    }
    return rate;
  }

  private static boolean isExtreme(double value) {
    return value != 0 && (Math.abs(value) > EXTREME || Math.abs(value) < 1 / EXTREME);
  }

  private static List<Goal> limits(
      List<Goal> targets, List<Rate> limited, Medium medium, Setup setup) {
    double weight = 0;
    for (Goal target : targets) {
      weight = Math.max(weight, target.weight());
    }
    List<Goal> limits = new ArrayList<>();
    for (Rate rate : limited) {
      Measurement row = rate.measurement();
      addSides(limits, row.name(), rate.row(), new Interval(row.min(), row.max()), weight);
    }
    for (Uptake uptake : medium.netClosed()) {
      String name = "no net uptake of " + uptake.id();
      limits.add(Goal.limit(name, uptake.inflow(), Goal.Sense.AT_MOST, 0, weight));
    }
    List<Reaction> reactions = medium.space().network().reactions();
    for (int j = 0; j < reactions.size() && setup.bounds(); j++) {
      String name = "the model's bound " + reactions.get(j).id();
      addSides(limits, name, SparseVector.single(j, 1), bounds(medium, j), weight);
    }
    // A limit far larger than the data would dwarf them in the pricing, so it weighs less.
    double norm = Goals.norm(targets);
    limits.replaceAll(
        limit ->
            limit.weight() * Math.abs(limit.value()) > norm && norm > 0
                ? limit.withWeight(norm / Math.abs(limit.value()))
                : limit);
    return limits;
  }

  private static void addSides(
      List<Goal> limits, String name, SparseVector row, Interval allowed, double weight) {
    if (allowed.low() > -EXTREME) {
      String text = name + " >= " + Notices.number(Math.min(allowed.low(), EXTREME));
      limits.add(
          Goal.limit(text, row, Goal.Sense.AT_LEAST, Math.min(allowed.low(), EXTREME), weight));
    }
    if (allowed.high() < EXTREME) {
      String text = name + " <= " + Notices.number(Math.max(allowed.high(), -EXTREME));
      limits.add(
          Goal.limit(text, row, Goal.Sense.AT_MOST, Math.max(allowed.high(), -EXTREME), weight));
    }
  }

  /**
   * The sizes of a reaction's own bounds. A bound of zero is only a direction, and a direction that
   * was opened has no bound.
   */
  public static Interval bounds(Medium medium, int j) {
    Reaction reaction = medium.open().network().reactions().get(j);
    boolean lower =
        Double.isFinite(reaction.lower())
            && reaction.lower() != 0
            && medium.open().direction(j).backward() == reaction.direction().backward();
    boolean upper =
        Double.isFinite(reaction.upper())
            && reaction.upper() != 0
            && medium.open().direction(j).forward() == reaction.direction().forward();
    return new Interval(
        lower ? reaction.lower() : Double.NEGATIVE_INFINITY,
        upper ? reaction.upper() : Double.POSITIVE_INFINITY);
  }

  /** The part of the residual norm that lies between replicates. */
  public double scatter() {
    double sum = 0;
    for (Rate rate : rates) {
      sum += rate.scatter() * rate.scatter();
    }
    return Math.sqrt(sum);
  }

  /** The residual norm of a fit with this lack of fit. */
  public double residualNorm(double lackOfFit) {
    return Math.hypot(lackOfFit, scatter());
  }

  /** The residual norm of no modes at all. */
  public double dataNorm() {
    return residualNorm(Goals.lackOfFit(problem.targets(), new double[rates.size()]));
  }
}
