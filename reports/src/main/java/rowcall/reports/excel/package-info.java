/** Building blocks of a streamed workbook: sheets, cells and native charts. */
@NullMarked
package rowcall.reports.excel;

import org.jspecify.annotations.NullMarked;
