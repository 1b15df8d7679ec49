/** Results for other programs to read: CSV and JUnit XML. */
@NullMarked
package rowcall.reports.export;

import org.jspecify.annotations.NullMarked;
