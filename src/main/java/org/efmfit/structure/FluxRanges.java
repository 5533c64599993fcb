package org.efmfit.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.efmfit.fit.Blend;
import org.efmfit.fit.Problem;
import org.efmfit.fit.Run;
import org.efmfit.lp.LinearProgram;
import org.efmfit.network.SparseVector;

/**
 * Each reaction's least and greatest flux over all optimal fits: flux variability analysis with the
 * fitted rates held. Reactions that cannot move are found exactly, those that move in proportion
 * share their LPs, and an end that some LP's point has already reached needs no LP of its own.
 */
public final class FluxRanges {
  /** A sum below this share of its terms is what the LP's rounding leaves of zero. */
  private static final double CANCELLED = 1e-10;

  private FluxRanges() {}

  /**
   * The pairs {low, high} by reaction, infinite where there is no bound; empty if the deadline
   * passed or an LP could not be verified.
   */
  public static Optional<double[][]> of(Problem problem, Blend optimum, Run run) {
    SparseVector flux = optimum.flux();
    Moves moves = Moves.from(problem, flux);
    Optional<Lumping> lumping =
        BlockedReactions.removed(moves.rows(), moves.directions(Double.MIN_VALUE), run);
    if (lumping.isEmpty()) {
      return Optional.empty();
    }
    Moves lumped = moves.lumped(lumping.get());
    int reactions = problem.space().network().reactions().size();
    return EndlessMoves.of(lumped, run)
        .flatMap(endless -> ends(lumped, endless, unit(flux, lumped), run))
        .map(ends -> ranges(reactions, flux, lumping.get(), ends));
  }

  /**
   * The flux that the LPs count as 1, so that their tolerances do not depend on the rates' unit.
   */
  private static double unit(SparseVector flux, Moves moves) {
    if (flux.size() > 0) {
      return flux.maxAbs();
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < moves.width(); j++) {
      nearest = moves.floors()[j] < 0 ? Math.min(nearest, -moves.floors()[j]) : nearest;
      nearest = moves.caps()[j] > 0 ? Math.min(nearest, moves.caps()[j]) : nearest;
    }
    return Double.isFinite(nearest) ? nearest : 1;
  }

  /** Variable j's least value at 2j, and its greatest at 2j + 1. */
  private static Optional<double[]> ends(Moves moves, BitSet endless, double unit, Run run) {
    ScaledMatrix matrix = ScaledMatrix.byRows(moves.rows(), moves.width());
    double[] floors = Arrays.stream(moves.floors()).map(floor -> floor / unit).toArray();
    double[] caps = Arrays.stream(moves.caps()).map(cap -> cap / unit).toArray();
    double[] ends = new double[2 * moves.width()];
    BitSet settled = (BitSet) endless.clone();
    for (int end = 0; end < ends.length; end++) {
      ends[end] = (end % 2 == 0 ? moves.floors() : moves.caps())[end / 2];
      if (ends[end] == 0 || matrix.columns().get(end / 2).size() == 0) {
        settled.set(end);
      }
    }
    double[] zero = new double[matrix.height()];
    LinearProgram program = new LinearProgram(matrix.columns(), zero, zero, floors, caps);
    try (CheckedLp lp = new CheckedLp(program, run)) {
      for (int way = 0; way < 2; way++) {
        for (int j = 0; j < floors.length; j++) {
          if (settled.get(2 * j + way)) {
            continue;
          }
          double[] cost = new double[floors.length];
          cost[j] = 1 - 2 * way;
          Optional<CheckedLp.Optimum> best = lp.minimise(cost);
          if (best.isEmpty()) {
            return Optional.empty();
          }
          settle(program, best.get().x(), settled);
          if (!settled.get(2 * j + way)) {
            ends[2 * j + way] = cost[j] * Math.min(0, best.get().value()) * unit;
            settled.set(2 * j + way);
          }
        }
      }
    }
    return Optional.of(ends);
  }

  private static void settle(LinearProgram program, double[] x, BitSet settled) {
    for (int j = 0; j < x.length; j++) {
      if (x[j] == program.floors()[j]) {
        settled.set(2 * j);
      }
      if (x[j] == program.caps()[j]) {
        settled.set(2 * j + 1);
      }
    }
  }

  private static double[][] ranges(int count, SparseVector flux, Lumping lumping, double[] ends) {
    double[][] ranges = new double[count][];
    for (int j = 0; j < count; j++) {
      double own = flux.get(j);
      int lump = lumping.lumpOf()[j];
      double multiple = lumping.multiples()[j].doubleValue();
      double first = lump < 0 ? own : moved(own, multiple * ends[2 * lump]);
      double second = lump < 0 ? own : moved(own, multiple * ends[2 * lump + 1]);
      ranges[j] = new double[] {Math.min(first, second), Math.max(first, second)};
    }
    return ranges;
  }

  private static double moved(double flux, double change) {
    return Math.abs(flux + change) <= CANCELLED * Math.abs(flux) ? 0 : flux + change;
  }
}
