/**
 * What a fit returns, as immutable values. The accessors are public API; the constructors are not,
 * because later releases add components.
 */
@NullMarked
package org.efmfit.result;

import org.jspecify.annotations.NullMarked;
