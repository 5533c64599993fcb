package org.efmfit.result;

/**
 * What was read.
 *
 * @param id the model's id, empty if it has none
 * @param name the model's name, empty if it has none
 * @param dialect such as {@code SBML Level 3 Version 1, fbc 2}
 * @param externalSpecies how many species are not balanced
 * @param reversible how many reactions the model leaves open in both directions
 * @param exchanges how many reactions are exchanges or otherwise one-sided
 */
public record ModelFacts(
    String id,
    String name,
    String dialect,
    int species,
    int externalSpecies,
    int reactions,
    int reversible,
    int exchanges) {}
