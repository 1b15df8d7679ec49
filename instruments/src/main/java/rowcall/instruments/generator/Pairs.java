package rowcall.instruments.generator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;

/** The wanted state of one Siglent command, as in {@code C1:BSWV WVTP,SINE,FRQ,1000HZ}. Keys vary with the firmware. */
final class Pairs {
    private static final Pattern UNIT = Pattern.compile("(HZ|V|S|Sa/s)$");

    private final String header;
    private final String first;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Double> tolerances = new HashMap<>();

    private Pairs(String header, String first) {
        this.header = header;
        this.first = first;
    }

    static Pairs of(String header) {
        return new Pairs(header, "");
    }

    /** For a reply that starts with a word of its own, as {@code C1:OUTP ON,LOAD,50} does. */
    static Pairs of(String header, String first) {
        return new Pairs(header, first);
    }

    Pairs word(String key, String value) {
        values.put(key, value);
        return this;
    }

    Pairs number(String key, double value, double tolerance) {
        tolerances.put(key, tolerance);
        return word(key, Double.toString(value));
    }

    /** Sends these keys, or all. Each goes alone, since long writes are reported to hang the instrument. */
    void send(Batch batch, String... keys) {
        for (String key : keys.length == 0 ? values.keySet() : List.of(keys)) {
            batch.send(header + " " + key + "," + values.get(key));
        }
    }

    void sendIf(boolean changed, Batch batch, String... keys) {
        if (changed) {
            send(batch, keys);
        }
    }

    void set(Batch batch) {
        send(batch);
        expect(batch);
    }

    void expect(Batch batch) {
        StringJoiner wanted = new StringJoiner(",");
        if (!first.isEmpty()) {
            wanted.add(first);
        }
        values.forEach((key, value) -> wanted.add(key).add(value));
        batch.expect(header + "?", wanted.toString(), this::accepts);
    }

    private boolean accepts(String reply) {
        if (!reply.startsWith(header + " ")) {
            return false;
        }
        String[] fields = reply.substring(header.length() + 1).split(",", -1);
        if (!first.isEmpty() && !fields[0].equals(first)) {
            return false;
        }
        Map<String, String> given = new HashMap<>();
        // After CARR comes the carrier, under keys that may repeat the command's own.
        for (int i = first.isEmpty() ? 0 : 1; i + 1 < fields.length && !fields[i].equals("CARR"); i += 2) {
            given.put(fields[i].strip(), fields[i + 1].strip());
        }
        return values.entrySet().stream()
                .allMatch(pair -> agrees(pair.getKey(), pair.getValue(), given.getOrDefault(pair.getKey(), "")));
    }

    private boolean agrees(String key, String wanted, String given) {
        Double tolerance = tolerances.get(key);
        return tolerance == null
                ? wanted.equals(given)
                : Math.abs(Answer.parse(UNIT.matcher(given).replaceFirst("")) - Answer.parse(wanted)) <= tolerance;
    }
}
