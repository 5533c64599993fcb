package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.efmfit.cone.Cone;
import org.efmfit.cone.ElementaryModes;
import org.efmfit.cone.Mode;
import org.efmfit.fit.Blend;
import org.efmfit.fit.FixedModes;
import org.efmfit.fit.Goal;
import org.efmfit.fit.Goals;
import org.efmfit.fit.Problem;
import org.efmfit.fit.Run;
import org.efmfit.fit.Solution;
import org.efmfit.fit.Solver;
import org.efmfit.network.SparseVector;

/**
 * Among the optimal fits, one with the least total flux. All optimal fits have the same rates, so
 * this is one LP. Its solution is split into modes that run no reaction against it, and so have the
 * same total.
 */
final class Parsimony {
  private Parsimony() {}

  /** Empty if the LP could not be verified, or its modes are not proven to fit as well. */
  static Optional<Solution> of(Problem problem, Solution optimum, Solver solver, Run run) {
    if (optimum.blend().weights().isEmpty()) {
      return Optional.of(optimum);
    }
    List<Goal> enforced = new ArrayList<>(optimum.enforced());
    while (true) {
      Cone cone = solver.cone(problem.space(), enforced);
      Optional<Map<Mode, Double>> modes =
          shortest(cone, enforced, Goals.rates(enforced, optimum.blend().flux()), run)
              .flatMap(flux -> ElementaryModes.of(problem.space(), flux));
      if (modes.isEmpty()) {
        return Optional.empty();
      }
      Blend blend = new Blend(modes.get());
      if (!enforced.addAll(problem.newlyBroken(blend, enforced))) {
        // Without limits the modes are independent, and fitting them again only removes rounding.
        Blend polished =
            problem.limits().isEmpty() ? new FixedModes(problem).fit(blend.modes()).blend() : blend;
        return Optional.of(
                Solution.of(problem, polished, optimum.lowerBound(), enforced, optimum.lps()))
            .filter(Solution::proven);
      }
    }
  }

  private static Optional<SparseVector> shortest(
      Cone cone, List<Goal> goals, double[] rates, Run run) {
    double unit = SparseVector.ofDense(rates).maxAbs() / ConeProgram.SIZE;
    double[] lower = new double[rates.length];
    double[] upper = new double[rates.length];
    for (int k = 0; k < rates.length; k++) {
      Goal goal = goals.get(k);
      // The optimum meets a limit only to within rounding, and must stay feasible here.
      double least = goal.hard() ? Math.min(goal.value(), rates[k]) : rates[k];
      double most = goal.hard() ? Math.max(goal.value(), rates[k]) : rates[k];
      lower[k] = goal.sense() == Goal.Sense.AT_MOST ? Double.NEGATIVE_INFINITY : least / unit;
      upper[k] = goal.sense() == Goal.Sense.AT_LEAST ? Double.POSITIVE_INFINITY : most / unit;
    }
    try (ConeProgram program = new ConeProgram(cone, lower, upper, 0, run)) {
      double[] cost = new double[program.width()];
      for (int j = 0; j < cost.length; j++) {
        cost[j] = cone.length(j);
      }
      return program.minimise(cost).map(x -> cone.expand(positivePart(x)).times(unit));
    }
  }

  private static SparseVector positivePart(double[] x) {
    return SparseVector.ofDense(Arrays.stream(x).map(value -> Math.max(0, value)).toArray());
  }

  static double totalFlux(Blend blend) {
    return blend.flux().toMap().values().stream().mapToDouble(Math::abs).sum();
  }
}
