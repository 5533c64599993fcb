/** Works out which cells of a table are names, headers, replicates, spreads and limits. */
@NullMarked
package org.efmfit.rates.layout;

import org.jspecify.annotations.NullMarked;
