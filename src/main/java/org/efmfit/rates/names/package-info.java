/** Finds the reaction or species that a name in a table stands for. */
@NullMarked
package org.efmfit.rates.names;

import org.jspecify.annotations.NullMarked;
