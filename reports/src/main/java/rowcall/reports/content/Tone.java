package rowcall.reports.content;

import rowcall.limits.Verdict;

/** How a verdict looks. Bad news is light on dark, so that it stands out of a black-and-white print too. */
public enum Tone {
    GOOD(0x14602E, 0xE2F2E6),
    WARNING(0x5C3D00, 0xFFE2A0),
    BAD(0xFFFFFF, 0xB01E1E),
    NEUTRAL(0x3C4654, 0xECEFF3);

    private final int ink;
    private final int fill;

    Tone(int ink, int fill) {
        this.ink = ink;
        this.fill = fill;
    }

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case FAIL -> BAD;
            case MARGINAL, ERROR, NOT_RUN -> WARNING;
            case INFO, SKIPPED -> NEUTRAL;
        };
    }

    /** The text's colour, as 0xRRGGBB. */
    public int ink() {
        return ink;
    }

    /** The background's colour, as 0xRRGGBB. */
    public int fill() {
        return fill;
    }
}
