/** JFreeChart plots in the reports' style, legible in black and white. */
@NullMarked
package rowcall.reports.chart;

import org.jspecify.annotations.NullMarked;
