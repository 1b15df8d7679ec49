/** Writes a lot's reports. Each is a pure function of the stored results. */
@NullMarked
package rowcall.reports;

import org.jspecify.annotations.NullMarked;
