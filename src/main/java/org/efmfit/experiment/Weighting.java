package org.efmfit.experiment;

import java.util.List;
import org.efmfit.diagnostic.InputException;
import org.efmfit.rates.Measurement;

/** What each residual is divided by. */
public enum Weighting {
  NONE,
  SD,
  REPLICATES,
  RELATIVE;

  /** A spread or mean below this share of the row's own values is zero but for rounding. */
  private static final double ZERO = 1e-9;

  /** Whether the divisors are standard deviations. */
  public boolean knowsErrors() {
    return this == SD || this == REPLICATES;
  }

  /** The divisor of each row. One that is zero or unknown takes the smallest of the others. */
  double[] divisors(List<Measurement> rows, Notices notices) {
    double[] divisors = new double[rows.size()];
    double floor = Double.POSITIVE_INFINITY;
    for (int k = 0; k < divisors.length; k++) {
      divisors[k] = divisor(rows.get(k));
      floor = divisors[k] > 0 ? Math.min(floor, divisors[k]) : floor;
    }
    for (int k = 0; k < divisors.length; k++) {
      if (divisors[k] > 0) {
        continue;
      }
      if (this == SD || Double.isInfinite(floor)) {
        throw new InputException(impossible(rows.get(k)));
      }
      divisors[k] = floor;
      String what = this == REPLICATES ? "spread between replicates" : "mean";
      notices.warn(
          "weight-floor",
          "These rates have no "
              + what
              + " to divide by, so they are weighted like the rate with the smallest one: {}.",
          rows.get(k).name());
    }
    return divisors;
  }

  private String impossible(Measurement row) {
    if (this == SD) {
      return "--weights sd: "
          + row.name()
          + " has no sd. Add an sd column to the table, or choose other weights.";
    }
    return this == REPLICATES
        ? "--weights replicates: no rate has two replicates that differ. Give an sd column, or choose other weights."
        : "--weights relative: every mean is zero. Choose other weights.";
  }

  private double divisor(Measurement row) {
    if (this == NONE || this == SD) {
      return this == NONE ? 1 : row.sd();
    }
    double divisor =
        this == RELATIVE
            ? Math.abs(row.mean())
            : Rate.distance(row, row.mean()) / Math.sqrt(row.count() - 1.0);
    return divisor > ZERO * Rate.distance(row, 0) ? divisor : 0;
  }
}
