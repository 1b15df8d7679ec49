package rowcall.reports.pdf;

import java.awt.Color;

/** The colours of a page. */
final class Ink {
    static final Color TEXT = new Color(0x1A1F27);
    static final Color QUIET = new Color(0x59636F);
    static final Color HEADING = new Color(0x1F3A5F);
    static final Color RULE = new Color(0xC3CAD3);
    static final Color SHADE = new Color(0xE4EAF1);

    private Ink() {}
}
