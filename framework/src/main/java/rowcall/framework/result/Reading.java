package rowcall.framework.result;

import org.jspecify.annotations.Nullable;
import rowcall.limits.Verdict;

/**
 * One judged value.
 *
 * @param value finite and unrounded, in the row's unit; null where there is no reading
 * @param remark why there is none; else usually empty
 */
public record Reading(String channel, @Nullable Double value, Verdict verdict, String remark) {}
