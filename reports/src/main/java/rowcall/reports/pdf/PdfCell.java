package rowcall.reports.pdf;

import org.jspecify.annotations.Nullable;
import rowcall.reports.content.Tone;

/**
 * A table cell that is more than plain text.
 *
 * @param detail quieter lines under the text; may be empty
 * @param span how many columns it covers
 */
public record PdfCell(
        String text, String detail, boolean bold, @Nullable Tone tone, int span) {
    public static PdfCell of(String text) {
        return new PdfCell(text, "", false, null, 1);
    }

    public static PdfCell strong(String text) {
        return new PdfCell(text, "", true, null, 1);
    }

    public static PdfCell toned(String text, Tone tone) {
        return new PdfCell(text, "", tone == Tone.BAD || tone == Tone.WARNING, tone, 1);
    }

    public PdfCell over(String lines) {
        return new PdfCell(text, lines, bold, tone, span);
    }

    public PdfCell spanning(int columns) {
        return new PdfCell(text, detail, bold, tone, columns);
    }
}
