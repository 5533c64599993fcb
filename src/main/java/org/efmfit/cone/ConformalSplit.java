package org.efmfit.cone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.efmfit.network.SparseVector;

/**
 * Splits an exactly balanced flux into elementary modes that run no reaction against it (Jungers et
 * al. 2011, doi:10.1016/j.automatica.2011.01.011).
 *
 * <p>It walks from the flux to an extreme ray of the flux's own face of the cone, subtracts as much
 * of that ray as stays in the cone, and starts again on the smaller face that is left. So there are
 * no more modes than the face has dimensions. Reactions that always run in proportion are one
 * coordinate, with its sign chosen so that the cone is where no coordinate is negative.
 */
final class ConformalSplit {
  private final int[] reactions;
  private final int[] coordinateOf;
  private final Rational[] multiples;
  private final List<ExactVector> coordinates = new ArrayList<>();
  private final SortedMap<Integer, Rational> point = new TreeMap<>();

  private ConformalSplit(int[] reactions, NullSpace space, Rational[] flux) {
    this.reactions = reactions;
    coordinateOf = new int[reactions.length];
    multiples = new Rational[reactions.length];
    Map<ExactVector.Ray, Integer> known = new HashMap<>();
    for (int j = 0; j < reactions.length; j++) {
      ExactVector oriented = space.combination(j).times(Rational.of(flux[j].signum(), 1));
      Integer twin = known.putIfAbsent(oriented.ray(), coordinates.size());
      coordinateOf[j] = twin == null ? coordinates.size() : twin;
      if (twin == null) {
        point.put(coordinates.size(), flux[j].times(Rational.of(flux[j].signum(), 1)));
        coordinates.add(oriented);
      }
      multiples[j] = space.combination(j).value(0).over(coordinates.get(coordinateOf[j]).value(0));
    }
  }

  /**
   * The modes, each scaled to a largest flux of 1, with their weights.
   *
   * @param space the null space of exactly these reactions
   * @param flux a vector in it with no zero entry
   */
  static Map<Mode, Double> of(int[] reactions, NullSpace space, Rational[] flux) {
    ConformalSplit split = new ConformalSplit(reactions, space, flux);
    ExactVector[] rows = split.coordinates.toArray(new ExactVector[0]);
    List<ExactVector> face = new ArrayList<>(List.of(ExactVector.transpose(rows, space.nullity())));
    Map<Mode, Double> modes = new LinkedHashMap<>();
    ExactVector rest = ExactVector.of(split.point);
    while (rest.size() > 0) {
      ExactVector ray = extremeRay(rest, new ArrayList<>(face));
      Rational amount = reach(rest, ray);
      SparseVector part = split.expand(ray);
      double largest = part.maxAbs();
      modes.put(new Mode(scaled(part, largest)), amount.doubleValue() * largest);
      rest = step(rest, amount, ray, face);
    }
    return modes;
  }

  private static SparseVector scaled(SparseVector flux, double divisor) {
    int[] indices = new int[flux.size()];
    double[] values = new double[flux.size()];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = flux.index(k);
      values[k] = flux.value(k) / divisor;
    }
    return SparseVector.of(indices, values);
  }

  /** Moves to ever smaller faces until one basis vector is left. */
  private static ExactVector extremeRay(ExactVector start, List<ExactVector> face) {
    ExactVector at = start;
    while (true) {
      ExactVector shortest = face.get(0);
      for (ExactVector vector : face) {
        shortest = vector.size() < shortest.size() ? vector : shortest;
      }
      ExactVector direction = shortest.times(Rational.of(shortest.value(0).signum(), 1));
      // A basis vector is the only one that is non-zero in some coordinate, and so has a minimal
      // support. If it lies in the cone it is an extreme ray already.
      if (isNonNegative(direction)) {
        return direction;
      }
      at = step(at, reach(at, direction), direction, face);
    }
  }

  private static boolean isNonNegative(ExactVector vector) {
    for (int k = 0; k < vector.size(); k++) {
      if (vector.value(k).signum() < 0) {
        return false;
      }
    }
    return true;
  }

  /** How much of a direction can be taken from a point before a coordinate turns negative. */
  private static Rational reach(ExactVector from, ExactVector direction) {
    Rational least = from.get(direction.index(0)).over(direction.value(0));
    for (int k = 1; k < direction.size(); k++) {
      if (direction.value(k).signum() > 0) {
        Rational ratio = from.get(direction.index(k)).over(direction.value(k));
        least = ratio.compareTo(least) < 0 ? ratio : least;
      }
    }
    return least;
  }

  /** Takes the step, and narrows the face's basis to the coordinates that are still in use. */
  private static ExactVector step(
      ExactVector from, Rational amount, ExactVector direction, List<ExactVector> face) {
    ExactVector to = from.plus(amount.negate(), direction);
    for (int k = 0; k < direction.size(); k++) {
      if (to.get(direction.index(k)).signum() == 0) {
        holdAtZero(face, direction.index(k));
      }
    }
    return to;
  }

  private static void holdAtZero(List<ExactVector> face, int coordinate) {
    int chosen = -1;
    for (int b = 0; b < face.size(); b++) {
      if (face.get(b).get(coordinate).signum() != 0
          && (chosen < 0 || face.get(b).size() < face.get(chosen).size())) {
        chosen = b;
      }
    }
    if (chosen >= 0) {
      ExactVector pivot = face.remove(chosen);
      face.replaceAll(
          vector ->
              vector.get(coordinate).signum() == 0
                  ? vector
                  : vector.plus(vector.cancelling(coordinate, pivot), pivot));
    }
  }

  private SparseVector expand(ExactVector ray) {
    double[] values = new double[reactions.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = ray.get(coordinateOf[j]).times(multiples[j]).doubleValue();
    }
    return SparseVector.of(reactions, values);
  }
}
