/** Statistics of readings: capability, outliers, sampling, fits and gauge studies. docs/statistics.md has the formulas. */
@NullMarked
package rowcall.limits.stats;

import org.jspecify.annotations.NullMarked;
