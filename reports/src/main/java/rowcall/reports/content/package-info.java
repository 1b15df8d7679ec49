/** What reports say and how they spell it, whatever the file format. */
@NullMarked
package rowcall.reports.content;

import org.jspecify.annotations.NullMarked;
