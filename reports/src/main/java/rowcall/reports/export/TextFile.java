package rowcall.reports.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.LotResults;
import rowcall.reports.content.PartHistory;

/** UTF-8 text, written a part at a time so that memory does not grow with the lot. */
final class TextFile {
    private final OutputStream out;

    TextFile(OutputStream out) {
        this.out = out;
    }

    void write(CharSequence text) {
        try {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes what {@code format} appends for the latest attempt of each part at each point. */
    void writeLatestAttempts(LotResults results, BiConsumer<Attempt, StringBuilder> format) {
        StringBuilder text = new StringBuilder();
        results.forEachPart(attempts -> {
            for (PartHistory history : PartHistory.byPoint(attempts)) {
                text.setLength(0);
                format.accept(history.latest(), text);
                write(text);
            }
        });
    }
}
