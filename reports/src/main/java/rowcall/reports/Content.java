package rowcall.reports;

import java.io.IOException;
import java.io.OutputStream;

/** Writes one file's bytes, and leaves the stream open. */
@FunctionalInterface
interface Content {
    void writeTo(OutputStream out) throws IOException;
}
