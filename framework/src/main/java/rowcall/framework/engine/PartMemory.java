package rowcall.framework.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import rowcall.framework.method.Value;

/** What later rows of one attempt may use of earlier ones. */
final class PartMemory {
    /** The row that another is derived from gave no valid reading. */
    static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Missing(String symbol) {
            super("the bench gave no valid reading for " + symbol, null, true, false);
        }
    }

    record Earlier(List<Value> values, Evidence evidence) {}

    private final Map<String, Earlier> rows = new HashMap<>();
    private final Map<Object, Double> settings = new HashMap<>();

    void keep(String symbol, List<Value> values, Evidence evidence) {
        rows.put(symbol, new Earlier(values, evidence));
    }

    Earlier row(String symbol) {
        Earlier earlier = rows.get(symbol);
        if (earlier == null) {
            throw new Missing(symbol);
        }
        return earlier;
    }

    double once(Object key, DoubleSupplier work) {
        Double known = settings.get(key);
        if (known == null) {
            known = work.getAsDouble();
            settings.put(key, known);
        }
        return known;
    }

    /** A setting may have been found while the bench was at fault. */
    void forgetSettings() {
        settings.clear();
    }
}
