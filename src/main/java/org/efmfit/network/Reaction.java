package org.efmfit.network;

/**
 * A reaction as the model writes it.
 *
 * @param id as it stands in the file
 * @param name empty if the model gives none
 * @param stoichiometry net coefficients by the species' position in the network; products positive
 * @param direction what the bounds, or else {@code reversible}, leave open
 * @param lower the stated lower flux bound, NaN if the model states none
 * @param upper the stated upper flux bound, NaN if the model states none
 */
public record Reaction(
    String id,
    String name,
    SparseVector stoichiometry,
    Direction direction,
    double lower,
    double upper) {

  /** Whether the model states a flux bound on either side, even an infinite one. */
  public boolean hasBounds() {
    return !Double.isNaN(lower) || !Double.isNaN(upper);
  }
}
