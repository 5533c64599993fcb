package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.efmfit.cone.Cone;
import org.efmfit.fit.Run;
import org.efmfit.lp.GuardedLp;
import org.efmfit.lp.LinearProgram;
import org.efmfit.lp.LpAnswer;
import org.efmfit.network.SparseVector;

/** An LP over a cone whose kept rows are held within intervals, with every optimum checked. */
final class ConeProgram implements AutoCloseable {
  /** Callers scale their right-hand sides to this, as the pricing does. */
  static final double SIZE = 1000;

  /** Rows, reduced costs and the duality gap may be off by this share of their terms. */
  private static final double TOLERANCE = 1e-8;

  private final LinearProgram program;
  private final GuardedLp lp;

  /**
   * Variables are the cone's columns, then one for each relaxed row.
   *
   * @param relaxed how many of the first kept rows may exceed their upper limit, by that variable
   */
  ConeProgram(Cone cone, double[] lower, double[] upper, int relaxed, Run run) {
    Cone.Matrix matrix = cone.matrix();
    List<SparseVector> columns = new ArrayList<>(matrix.columns());
    for (int k = 0; k < relaxed; k++) {
      columns.add(SparseVector.single(matrix.balances() + k, -1));
    }
    double[] allLower = new double[matrix.balances() + matrix.kept()];
    double[] allUpper = new double[allLower.length];
    System.arraycopy(lower, 0, allLower, matrix.balances(), lower.length);
    System.arraycopy(upper, 0, allUpper, matrix.balances(), upper.length);
    program = LinearProgram.nonNegative(columns, allLower, allUpper);
    lp = new GuardedLp(program, run.engines().choose(program), run.deadline());
  }

  int width() {
    return program.width();
  }

  /** An optimal point; empty if there is none or none could be verified. */
  Optional<double[]> minimise(double[] cost) {
    return lp.minimise(
        cost, answer -> isOptimal(answer, cost) ? Optional.of(answer.x()) : Optional.empty());
  }

  private boolean isOptimal(LpAnswer answer, double[] cost) {
    if (answer.claim() != LpAnswer.Claim.OPTIMAL) {
      return false;
    }
    double[] duals = new double[program.height()];
    double dual = 0;
    for (int i = 0; i < duals.length; i++) {
      double side = answer.duals()[i] > 0 ? program.lower()[i] : program.upper()[i];
      duals[i] = Double.isFinite(side) ? answer.duals()[i] : 0;
      dual += Double.isFinite(side) ? duals[i] * side : 0;
    }
    double[] activity = new double[program.height()];
    double primal = 0;
    double largestCost = Arrays.stream(cost).max().orElse(0);
    for (int j = 0; j < cost.length; j++) {
      SparseVector column = program.columns().get(j);
      column.addTo(activity, Math.max(0, answer.x()[j]));
      primal += cost[j] * Math.max(0, answer.x()[j]);
      if (!(cost[j] - column.dot(duals) >= -TOLERANCE * largestCost)) {
        return false;
      }
    }
    double slack = TOLERANCE * Math.max(SIZE, Arrays.stream(answer.x()).max().orElse(0));
    for (int i = 0; i < activity.length; i++) {
      if (!(activity[i] >= program.lower()[i] - slack
          && activity[i] <= program.upper()[i] + slack)) {
        return false;
      }
    }
    return Math.abs(primal - dual) <= TOLERANCE * (SIZE + primal);
  }

  @Override
  public void close() {
    lp.close();
  }
}
