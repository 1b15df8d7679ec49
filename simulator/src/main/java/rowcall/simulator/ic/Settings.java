package rowcall.simulator.ic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values that a user gave for parameters, as text. Names and choices match in any letter case. */
public final class Settings {
    private static final int LONGEST = 64;
    private static final double LARGEST = 1e12;
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*)");
    private static final Map<String, Integer> PREFIXES =
            Map.of("", 0, "p", -12, "n", -9, "u", -6, "µ", -6, "μ", -6, "m", -3, "k", 3, "M", 6, "G", 9);

    private final Map<String, String> given;
    private final Map<String, String> byKey = new HashMap<>();

    public Settings(Map<String, String> given) {
        this.given = new TreeMap<>(given);
        this.given.forEach((name, value) -> byKey.put(key(name), value.strip()));
    }

    /** With a {@code name=value} of the part's own, which the user's settings overrule. */
    Settings over(String defect) {
        String[] pair = defect.split("=", 2);
        Settings both = new Settings(given);
        String name = key(pair[0]);
        boolean setForAllChannels = byKey.containsKey(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        if (!setForAllChannels) {
            both.byKey.putIfAbsent(name, pair[1]);
        }
        return both;
    }

    /** Reads {@code 3e-7}, {@code 300n} or {@code 0.3 us}. */
    OptionalDouble number(String name, Trait trait) {
        String text = byKey.get(key(name));
        if (text == null) {
            return OptionalDouble.empty();
        }
        Matcher parts = NUMBER.matcher(shorten(text).replace('−', '-'));
        String rest = parts.matches() ? parts.group(2) : "?";
        Integer exponent = PREFIXES.get(
                rest.endsWith(trait.unit())
                        ? rest.substring(0, rest.length() - trait.unit().length())
                        : rest);
        if (exponent == null) {
            throw new IllegalArgumentException("simulator parameter " + name + ": '" + shorten(text)
                    + "' is not a number" + (trait.unit().isEmpty() ? "" : " of " + trait.unit())
                    + ". Write one such as " + written(trait.nominal()) + ".");
        }
        double value =
                new BigDecimal(parts.group(1)).scaleByPowerOfTen(exponent).doubleValue();
        double least = trait.signed() ? -LARGEST : 0;
        if (value < least || value > LARGEST) {
            throw new IllegalArgumentException("simulator parameter " + name + ": '" + text
                    + "' is out of range. Write a number from " + written(least) + " to " + written(LARGEST) + ".");
        }
        return OptionalDouble.of(value);
    }

    Optional<String> choice(String name, List<String> choices) {
        return Optional.ofNullable(byKey.get(key(name)))
                .map(text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("simulator parameter " + name + " cannot be '"
                                + shorten(text) + "'. "
                                + (choices.size() == 2
                                        ? "Write " + String.join(" or ", choices) + "."
                                        : "Did you mean '" + nearest(text, choices) + "'?"))));
    }

    void requireAmong(Collection<String> names) {
        Set<String> keys = names.stream().map(Settings::key).collect(Collectors.toSet());
        for (String name : given.keySet()) {
            if (!keys.contains(key(name))) {
                throw new IllegalArgumentException("unknown simulator parameter '" + shorten(name) + "'. Did you mean '"
                        + nearest(name, names) + "'? 'rowcall sim PLAN --list' lists them all.");
            }
        }
    }

    static String written(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e6)
                ? rounded.toPlainString()
                : rounded.movePointLeft(rounded.precision() - rounded.scale() - 1)
                                .toPlainString() + "e" + (rounded.precision() - rounded.scale() - 1);
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    private static String nearest(String typed, Collection<String> valid) {
        String key = key(shorten(typed));
        return Collections.min(valid, Comparator.comparingInt(name -> edits(key, key(name))));
    }

    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
