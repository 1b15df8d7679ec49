/** The reports of one part. */
@NullMarked
package rowcall.reports.part;

import org.jspecify.annotations.NullMarked;
