/** Reads rate tables and matches their rows to a network. */
@NullMarked
package org.efmfit.rates;

import org.jspecify.annotations.NullMarked;
