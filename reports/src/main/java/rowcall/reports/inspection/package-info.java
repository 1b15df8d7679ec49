/** What became of an inspected lot: yield, bins, Pareto and disposition. Light enough to work out after every part. */
@NullMarked
package rowcall.reports.inspection;

import org.jspecify.annotations.NullMarked;
