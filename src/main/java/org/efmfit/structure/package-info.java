/**
 * What follows from a network's structure: blocked reactions, flux ranges, the modes within a flux,
 * and the list of all modes.
 */
@NullMarked
package org.efmfit.structure;

import org.jspecify.annotations.NullMarked;
