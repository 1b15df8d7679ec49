package rowcall.framework.baseline;

import org.jspecify.annotations.Nullable;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;

/** One line of {@code results.csv}, less the part and the point. {@code value} is in the unit of the limits. */
record Line(String symbol, String channel, @Nullable Double value, Limits limits, Verdict verdict) {}
