/** Bytes in and out: named inputs, and files that are written whole or not at all. */
@NullMarked
package org.efmfit.io;

import org.jspecify.annotations.NullMarked;
