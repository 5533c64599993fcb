/** The command line: options in, text and files out. */
@NullMarked
package org.efmfit.cli;

import org.jspecify.annotations.NullMarked;
