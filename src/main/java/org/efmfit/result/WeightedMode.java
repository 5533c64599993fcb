package org.efmfit.result;

import java.util.Map;

/**
 * An elementary flux mode, scaled so that its largest macro-reaction coefficient is 1 in size, or
 * its largest flux if it is internal.
 *
 * @param id {@code EFM1}, {@code EFM2} and so on
 * @param weight its weight, or with several conditions the mean of its weights
 * @param fluxes signed, by reaction id, in the model's order; zeros are left out
 */
public record WeightedMode(
    String id, double weight, MacroReaction macroReaction, Map<String, Double> fluxes) {

  /** Copies the fluxes, in their order. */
  public WeightedMode {
    fluxes = Ordered.copyOf(fluxes);
  }

  /** Whether the mode is a cycle that trades nothing with the outside. */
  public boolean internal() {
    return macroReaction.coefficients().isEmpty();
  }
}
