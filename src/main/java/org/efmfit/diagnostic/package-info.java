/** What efmfit tells a user about the input: notes, warnings and errors. Public API. */
@NullMarked
package org.efmfit.diagnostic;

import org.jspecify.annotations.NullMarked;
