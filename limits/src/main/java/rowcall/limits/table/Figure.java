package rowcall.limits.table;

import org.jspecify.annotations.Nullable;
import rowcall.limits.Unit;

/**
 * A number from a table.
 *
 * @param unit the one written after it in the same cell, if any
 */
public record Figure(double value, @Nullable Unit unit) {}
