package org.efmfit.kinetics.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.efmfit.kinetics.model.DynamicModel;

/**
 * A small change of a model: a direction over the states, times an amount per volume and time. A
 * parameter is one, and so is a term or a reaction that might be added. Perturbations of one
 * direction are cheaper if they follow each other and share its array.
 */
public record Perturbation(double[] direction, Amount amount) {
  /** The amount, from the model's point and the rates of its reactions. */
  public interface Amount {
    double at(double[] point, double[] rates);
  }

  /** Those of the logarithm of a factor on each of a model's first reactions. */
  public static List<Perturbation> ofRates(DynamicModel model, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            j ->
                new Perturbation(
                    model.reactions().get(j).stoichiometry(), (point, rates) -> rates[j]))
        .toList();
  }
}
