/** STDF V4, the semiconductor trade's binary format for test results. */
@NullMarked
package rowcall.reports.stdf;

import org.jspecify.annotations.NullMarked;
