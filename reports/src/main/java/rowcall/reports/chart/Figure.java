package rowcall.reports.chart;

import org.jfree.chart.JFreeChart;

/** A chart and its caption. Either text may be empty. */
public record Figure(String title, String detail, JFreeChart chart) {}
