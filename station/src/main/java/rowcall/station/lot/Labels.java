package rowcall.station.lot;

import java.util.regex.Pattern;
import rowcall.limits.BadInput;
import rowcall.reports.content.Wording;

/** Serials, lot ids and names as people type them, and as scanners do. */
public final class Labels {
    private static final int LONGEST = 200;
    private static final int SHOWN = 20;
    private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{Cc}\\uFEFF]");

    private Labels() {}

    /** The text without the spaces, line ends or byte-order mark around it, which would make one part into two. */
    public static String optional(String what, String typed) {
        int from = 0;
        int to = typed.length();
        while (from < to && isBlank(typed, from)) {
            from++;
        }
        while (from < to && isBlank(typed, to - 1)) {
            to--;
        }
        String label = typed.substring(from, to);
        if (label.length() > LONGEST) {
            throw new BadInput("the " + what + " '" + Wording.shortened(label, SHOWN) + "' has more than " + LONGEST
                    + " characters. Give a shorter one.");
        }
        return label;
    }

    /** As {@link #optional}, and not empty. */
    public static String required(String what, String typed) {
        String label = optional(what, typed);
        if (label.isEmpty()) {
            throw new BadInput("the " + what + " is empty. Give one.");
        }
        return label;
    }

    private static boolean isBlank(String text, int index) {
        return BLANK.matcher(text.substring(index, index + 1)).matches();
    }
}
