package org.efmfit.result;

/**
 * How far a culture model can be trusted.
 *
 * @param verdict in words: whether it predicts, and within which conditions
 * @param models how many models its bands and plans are judged over
 * @param lawShare the share of the predicted rates that the readable laws give. The learnt
 *     correction gives the rest.
 * @param runVariation by about what share a rate differs from one culture to the next for no
 *     recorded reason; 0 if the cultures show none
 */
public record Reliability(String verdict, int models, double lawShare, double runVariation) {
  /** Of a model about which nothing is known. */
  public static final Reliability UNKNOWN = new Reliability("", 1, 1, 0);
}
