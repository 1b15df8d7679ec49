package rowcall.limits;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Matches names as people type them, and suggests the one that they meant. */
public final class Names {
    private static final int LONGEST_COMPARED = 64;
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** Equal for two spellings of one symbol: any letter case, {@code d} for Δ, any kind of prime or dash. */
    public static String key(String symbol) {
        return Normalizer.normalize(symbol.replace('´', '\''), Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[δ∆]", "d")
                .replaceAll("[′’‘`]", "'")
                .replaceAll("[−–—‐]", "-");
    }

    /** The valid name that {@code typed} spells, or a complaint that offers the nearest one. */
    public static String find(String what, String typed, Collection<String> valid) {
        if (valid.contains(typed)) {
            return typed;
        }
        String key = key(typed);
        List<String> alike =
                valid.stream().filter(name -> key(name).equals(key)).distinct().toList();
        if (alike.isEmpty()) {
            throw unknown(what, typed, valid);
        }
        if (alike.size() > 1) {
            throw new BadInput(
                    what + " '" + typed + "' could be " + String.join(" or ", alike) + ". Spell it exactly.");
        }
        return alike.get(0);
    }

    public static BadInput unknown(String what, String typed, Collection<String> valid) {
        String shown = shorten(typed).replaceAll("\\R", " ");
        String key = key(shown);
        String fix = valid.stream()
                // A letter that a code page garbled is nearer to the right one than to none: ÄX is ΔX, not X.
                .min(Comparator.comparingInt((String name) -> distance(key, key(shorten(name))))
                        .thenComparing(name -> name.length() != shown.length()))
                .map(nearest -> "Did you mean '" + nearest + "'?"
                        + (valid.size() > 1 && valid.size() <= MOST_LISTED
                                ? " Valid: " + String.join(", ", valid) + "."
                                : ""))
                .orElse("None is defined.");
        return new BadInput("unknown " + what + " '" + shown + "'. " + fix);
    }

    private static String shorten(String text) {
        return text.length() > LONGEST_COMPARED ? text.substring(0, LONGEST_COMPARED) + "…" : text;
    }

    /** Edits between two words; swapped neighbours count as one, being the commonest slip. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
