package org.efmfit.kinetics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.Correction;
import org.efmfit.kinetics.law.FittedModel;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.kinetics.model.Vectors;
import org.efmfit.kinetics.simulation.Perturbation;

/** The weights of a {@link Correction}, with the laws held as they are. */
public record CorrectionWeights(FittedModel model, double sd)
    implements Adjustable<CorrectionWeights> {
  /** More weights than this take longer to fit than the laws took to find. */
  private static final int MOST_WEIGHTS = 640;

  private static final int MOST_CENTRES = 24;

  /** A bump's width, in distances from a point that was seen to its nearest centre. */
  private static final double WIDTH = 2.5;

  /** An input counts as much in a distance as this share of all states together. */
  private static final double SETTING = 0.2;

  /**
   * The age counts more. What all runs share can be learnt, and what sets them apart is often
   * chance.
   */
  private static final double AGE = 2;

  /**
   * No correction yet, with centres spread over some points.
   *
   * @param samples how many there were in those cultures
   * @param acts whether a slot may play a part
   * @param sd of each weight, before the data
   */
  public static CorrectionWeights blank(
      LawSet laws, List<double[]> points, int samples, IntPredicate acts, double sd) {
    int states = laws.frame().states().size();
    double[] mean = new double[points.get(0).length];
    points.forEach(point -> Vectors.add(mean, 1.0 / points.size(), point));
    double[] reach = new double[mean.length];
    for (int slot = 0; slot < reach.length; slot++) {
      int s = slot;
      double variance =
          points.stream().mapToDouble(point -> Math.pow(point[s] - mean[s], 2)).average().orElse(0);
      double weight =
          slot < states ? 1 : Math.max(1, (slot == reach.length - 1 ? AGE : SETTING) * states);
      boolean varies = variance > 1e-12 * mean[slot] * mean[slot];
      reach[slot] = acts.test(slot) && varies ? Math.sqrt(weight / variance) : 0;
    }
    double[] sides = sides(laws.dynamics(), points);
    int factors = Math.max(1, laws.laws().size() + (int) Arrays.stream(sides).map(Math::abs).sum());
    int count = Math.min(Math.min(MOST_CENTRES, samples / 2), MOST_WEIGHTS / factors);
    List<double[]> centres = centres(points, mean, reach, count);
    double spacing =
        points.stream()
            .mapToDouble(
                point ->
                    centres.stream()
                        .mapToDouble(centre -> Correction.distance(point, centre, reach))
                        .min()
                        .orElse(0))
            .average()
            .orElse(0);
    Vectors.scale(reach, spacing > 0 ? 1 / (WIDTH * Math.sqrt(spacing)) : 0);
    return new CorrectionWeights(
        new FittedModel(
            laws, new Correction(reach, centres, sides, new double[factors][centres.size()])),
        sd);
  }

  /** For each species, the sign of what the reactions do to it on the whole. */
  private static double[] sides(DynamicModel model, List<double[]> points) {
    double[] sides = new double[model.states().size()];
    points.forEach(point -> model.addChange(point, sides));
    Arrays.setAll(
        sides,
        a ->
            model.states().get(a).carried() == DynamicModel.Carried.SOLUTE
                ? Math.signum(sides[a])
                : 0);
    return sides;
  }

  /** Each is the point that most shortens the distances of all points to their nearest centres. */
  private static List<double[]> centres(
      List<double[]> points, double[] mean, double[] reach, int count) {
    double[][] distances = new double[points.size()][points.size()];
    for (int i = 0; i < distances.length; i++) {
      double[] from = points.get(i);
      Arrays.setAll(distances[i], k -> Correction.distance(from, points.get(k), reach));
    }
    double[] nearest = new double[points.size()];
    Arrays.setAll(nearest, i -> 4 * Correction.distance(points.get(i), mean, reach));
    List<double[]> centres = new ArrayList<>();
    while (centres.size() < count) {
      double[] gains = new double[distances.length];
      for (int i = 0; i < gains.length; i++) {
        for (int k = 0; k < gains.length; k++) {
          gains[i] += Math.max(0, nearest[k] - distances[i][k]);
        }
      }
      int best =
          IntStream.range(0, gains.length)
              .reduce((i, k) -> gains[k] > gains[i] ? k : i)
              .orElseThrow();
      centres.add(points.get(best));
      Arrays.setAll(nearest, k -> Math.min(nearest[k], distances[best][k]));
    }
    return centres;
  }

  @Override
  public DynamicModel dynamics() {
    return model.dynamics();
  }

  /** The weights of a law whose constant the user gave stay 0. */
  private List<Integer> corrected() {
    List<ProductLaw> laws = model.laws().laws();
    return IntStream.range(0, model.correction().weights().length)
        .filter(j -> j >= laws.size() || laws.get(j).reaction().nature() != Candidate.Nature.GIVEN)
        .boxed()
        .toList();
  }

  @Override
  public List<Prior> priors() {
    return corrected().stream()
        .flatMap(
            j ->
                Arrays.stream(model.correction().weights()[j])
                    .mapToObj(weight -> new Prior(weight, sd)))
        .toList();
  }

  @Override
  public List<Perturbation> perturbations() {
    Correction correction = model.correction();
    DynamicModel plain = model.laws().dynamics();
    int laws = plain.reactions().size();
    int[] states = correction.states();
    double[][] amounts =
        Arrays.stream(states).mapToObj(a -> correction.amounts(a, plain)).toArray(double[][]::new);
    List<Perturbation> all = new ArrayList<>();
    for (int j : corrected()) {
      // The factors of the sides are left out of a reaction's direction, which costs a fit a step
      // at most.
      double[] direction =
          j < laws
              ? plain.reactions().get(j).stoichiometry()
              : new double[correction.sides().length];
      if (j >= laws) {
        direction[states[j - laws]] = correction.sides()[states[j - laws]];
      }
      for (int m = 0; m < correction.centres().size(); m++) {
        int bump = plain.slots() + m;
        all.add(
            new Perturbation(
                direction,
                j < laws
                    ? (point, rates) -> rates[j] * point[bump]
                    : (point, rates) ->
                        (rates[j] + Vectors.dot(amounts[j - laws], rates)) * point[bump]));
      }
    }
    return all;
  }

  @Override
  public CorrectionWeights shifted(double[] shifts) {
    double[][] weights =
        Arrays.stream(model.correction().weights()).map(double[]::clone).toArray(double[][]::new);
    int p = 0;
    for (int j : corrected()) {
      for (int m = 0; m < weights[j].length; m++) {
        weights[j][m] += shifts[p++];
      }
    }
    return new CorrectionWeights(
        new FittedModel(model.laws(), model.correction().with(weights)), sd);
  }
}
