package rowcall.reports.content;

import java.io.IOException;
import java.io.InputStream;

/** DejaVu Sans, which comes with Rowcall so that Δ, µ, Ω and σ print on every machine. */
public enum BundledFont {
    REGULAR("DejaVuSansCondensed.ttf"),
    BOLD("DejaVuSansCondensed-Bold.ttf");

    private final String file;

    BundledFont(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() throws IOException {
        InputStream in = BundledFont.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file);
        if (in == null) {
            throw new IOException("the jasperreports-fonts jar is missing from Rowcall's lib folder");
        }
        return in;
    }
}
