/**
 * The report: one page that works offline. Its text and tables come from templates, so that they
 * can be read without scripts; the scripts beside them draw the figures from {@link ChartData}.
 */
@NullMarked
package org.efmfit.report.html;

import org.jspecify.annotations.NullMarked;
