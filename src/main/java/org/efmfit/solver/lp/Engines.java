package org.efmfit.solver.lp;

import java.util.List;

/** Chooses the engines for a program, in the order in which they are tried. */
@FunctionalInterface
public interface Engines {
  /** lp_solve, and after a failed check lp_solve with scaling. */
  Engines LP_SOLVE = program -> List.of(LpSolveEngine.PLAIN, LpSolveEngine.SCALED);

  /** GLOP, and after a failed check GLOP with scaling and more careful pivots. */
  Engines GLOP = program -> List.of(GlopEngine.PLAIN, GlopEngine.CAREFUL);

  /** Compressed iJO1366 has under 1,000 columns, and GLOP is twice as fast there. */
  int LP_SOLVE_WIDTH = 700;

  /**
   * lp_solve on small programs; GLOP on large ones, after a failed check, or for want of a binary.
   */
  Engines AUTO =
      program ->
          program.width() <= LP_SOLVE_WIDTH
              ? List.of(LpSolveEngine.IMPATIENT, GlopEngine.PLAIN, GlopEngine.CAREFUL)
              : GLOP.choose(program);

  /** A model with more reactions than this will need GLOP, unless that is ruled out. */
  int GLOP_REACTIONS = 2000;

  /** Loads the binaries that a model of this size will need, so that its first LP need not wait. */
  default Engines loadedFor(int reactions) {
    if (reactions > GLOP_REACTIONS && (equals(AUTO) || equals(GLOP))) {
      GlopEngine.load();
    }
    return this;
  }

  /** The engines to try. */
  List<LpEngine> choose(LinearProgram program);
}
