package org.efmfit.network;

import java.util.function.IntFunction;

/** The ways in which a reaction may run. */
public enum Direction {
  CLOSED,
  FORWARD,
  BACKWARD,
  REVERSIBLE;

  /** The direction with the given ways open. */
  public static Direction of(boolean forward, boolean backward) {
    if (forward) {
      return backward ? REVERSIBLE : FORWARD;
    }
    return backward ? BACKWARD : CLOSED;
  }

  /** Whether the reaction may run as written. */
  public boolean forward() {
    return this == FORWARD || this == REVERSIBLE;
  }

  /** Whether the reaction may run against the way it is written. */
  public boolean backward() {
    return this == BACKWARD || this == REVERSIBLE;
  }

  /** Whether a flux of this sign is possible. Zero always is. */
  public boolean allows(double flux) {
    return flux == 0 || (flux > 0 ? forward() : backward());
  }

  /** This direction, opened for a flux of the given sign. */
  public Direction opened(double flux) {
    return of(forward() || flux > 0, backward() || flux < 0);
  }

  /** This direction, closed to a flux of the given sign. */
  public Direction closed(double flux) {
    return of(forward() && flux <= 0, backward() && flux >= 0);
  }

  /** Whether some reaction of a row may run so as to give the row a value of this sign. */
  public static boolean anyGives(SparseVector row, double sign, IntFunction<Direction> directions) {
    for (int k = 0; k < row.size(); k++) {
      if (directions.apply(row.index(k)).allows(sign * row.value(k))) {
        return true;
      }
    }
    return false;
  }
}
