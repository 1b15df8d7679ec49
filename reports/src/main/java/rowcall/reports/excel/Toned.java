package rowcall.reports.excel;

import rowcall.reports.content.Tone;

/** A cell's value in a verdict's colours. */
public record Toned(Object value, Tone tone) {}
