package org.efmfit.network;

/**
 * A metabolite in one compartment.
 *
 * @param id as it stands in the file
 * @param name empty if the model gives none
 * @param compartment the compartment's id, empty if unknown
 * @param boundary whether the file marks it as a boundary species
 * @param formula its chemical formula, empty if the model gives none
 */
public record Species(
    String id, String name, String compartment, boolean boundary, String formula) {}
