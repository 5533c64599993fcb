package org.efmfit.report;

import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;

/** The norms of a fit over all its conditions, which add up in squares. */
public record Totals(
    double residual, double lowerBound, double lackOfFit, double scatter, double data) {

  /** The totals of a fit; with one condition, its own norms. */
  public static Totals of(Fit fit) {
    Totals sum = new Totals(0, 0, 0, 0, 0);
    for (ConditionFit condition : fit.conditions()) {
      sum =
          new Totals(
              Math.hypot(sum.residual, condition.residualNorm()),
              Math.hypot(sum.lowerBound, condition.lowerBound()),
              Math.hypot(sum.lackOfFit, condition.lackOfFit()),
              Math.hypot(sum.scatter, condition.scatter()),
              Math.hypot(sum.data, condition.dataNorm()));
    }
    return sum;
  }

  /** The most by which any set of modes could have a smaller residual. */
  public double gap() {
    return Math.max(0, residual - lowerBound);
  }

  /** A norm as a share of the data's norm. */
  public double share(double norm) {
    return norm == 0 ? 0 : norm / data;
  }
}
