package org.efmfit.kinetics.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.efmfit.kinetics.calibration.Linearisation;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.Fold;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.Peak;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.model.Vectors;

/** Draws other values of a model's numbers that its data allow. */
public final class Draws {
  /**
   * A draw that fits too badly is made again, with each logarithm's spread held below 1, a half and
   * so on. Only what the data leave open shrinks by that.
   */
  private static final double[] DAMPINGS = {0, 1, 4, 16, 64, 1024};

  /** Between two settings of an input nothing was seen, so its effect may bulge by this much. */
  private static final double UNSEEN_SD = 0.25;

  private Draws() {}

  /** The fitted laws first, and then as many draws as make so many in all. */
  public static List<LawSet> of(Trial<Parameters> trial, int count, Scales scales, Random random) {
    int size = trial.model().slots().size();
    Linearisation around = trial.around(trial.variances());
    // χ² rises by its degrees of freedom, and hardly ever by this much.
    double ceiling =
        trial.chiSquare(trial.variances())
            + trial.inflation() * (1.5 * size + 5 * Math.sqrt(size) + 5);
    List<LawSet> draws = new ArrayList<>(List.of(bulging(trial.model().model(), scales, () -> 0)));
    for (int k = 1; k < count; k++) {
      double[] normals = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
      Vectors.scale(normals, Math.sqrt(trial.inflation()));
      for (double damping : DAMPINGS) {
        Trial<Parameters> drawn =
            trial.moved(around.draw(normals, damping * trial.inflation()), ceiling);
        if (drawn != null && drawn.chiSquare(trial.variances()) < ceiling) {
          LawSet own = asOneRun(drawn.model().model(), trial.calibration().variation(), random);
          draws.add(bulging(own, scales, random::nextGaussian));
          break;
        }
      }
    }
    return draws;
  }

  /** With the random effects that a new culture may have. */
  private static LawSet asOneRun(LawSet model, double variation, Random random) {
    return variation == 0
        ? model
        : model.with(
            model.laws().stream()
                .map(law -> law.times(Math.exp(variation * random.nextGaussian())))
                .toList(),
            model.unit());
  }

  private static LawSet bulging(LawSet model, Scales scales, DoubleSupplier normal) {
    List<ProductLaw> laws = new ArrayList<>();
    for (ProductLaw law : model.laws()) {
      ProductLaw wider = law;
      for (Term term : law.terms()) {
        Variable input = scales.variable(term.slot());
        if (term.shape() instanceof Fold
            && input.role() == Variable.Role.INPUT
            && input.settings() == 2) {
          double bulge =
              Math.exp(UNSEEN_SD * Math.abs(Math.log(term.constant())) * normal.getAsDouble());
          Term peak =
              new Term(
                  term.slot(), new Peak(input.low(), input.high()), bulge, Term.Origin.SELECTED);
          wider = law.like(peak) == null ? wider.with(peak) : wider;
        }
      }
      laws.add(wider);
    }
    return model.with(laws, model.unit());
  }
}
