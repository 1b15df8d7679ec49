package rowcall.framework.bench;

import java.util.Set;
import rowcall.limits.Verdict;

/**
 * One line of the wiring table, and what trying it showed.
 *
 * @param role {@code supply}, {@code drive}, {@code probe} or {@code trigger}
 * @param verdict PASS where a signal went through it, INFO where only its relays and instrument could be tried, else ERROR
 */
public record PathCheck(String pin, String role, String port, Set<Integer> relays, Verdict verdict, String finding) {}
