/** What is computed from a fit: statistics, the parsimonious choice, reduction, and advice. */
@NullMarked
package org.efmfit.analysis;

import org.jspecify.annotations.NullMarked;
