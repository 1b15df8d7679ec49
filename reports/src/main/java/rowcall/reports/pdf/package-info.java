/** Building blocks of a PDF report: pages, text, tables and vector charts. */
@NullMarked
package rowcall.reports.pdf;

import org.jspecify.annotations.NullMarked;
