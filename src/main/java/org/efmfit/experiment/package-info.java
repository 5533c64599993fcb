/**
 * Turns a network, its matched rates and the user's choices into problems for the solver, and
 * blends of modes into results.
 */
@NullMarked
package org.efmfit.experiment;

import org.jspecify.annotations.NullMarked;
