package rowcall.reports;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What several files are made from: worked out once, by whichever thread asks first. */
final class Shared<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Shared(Supplier<T> source) {
        this.source = source;
    }

    synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
