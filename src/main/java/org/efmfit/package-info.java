/**
 * The entry point for Java callers: start at {@link org.efmfit.EfmFit}. This package, {@code
 * org.efmfit.diagnostic} and the accessors in {@code org.efmfit.result} are the public API. All
 * other packages may change.
 */
@NullMarked
package org.efmfit;

import org.jspecify.annotations.NullMarked;
