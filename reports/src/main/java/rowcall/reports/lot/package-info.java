/** The reports of an inspected lot, with the statistics of each channel. */
@NullMarked
package rowcall.reports.lot;

import org.jspecify.annotations.NullMarked;
