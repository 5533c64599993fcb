/** Turns the bytes of a text table or a workbook into cells, and cells into numbers. */
@NullMarked
package org.efmfit.rates.cells;

import org.jspecify.annotations.NullMarked;
