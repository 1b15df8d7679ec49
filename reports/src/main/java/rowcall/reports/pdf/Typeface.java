package rowcall.reports.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Optional;
import rowcall.reports.content.BundledFont;
import rowcall.reports.content.Wording;

/** The fonts of one document. OpenPDF drops a glyph that its font lacks, so every character is looked up first. */
final class Typeface implements FontMapper {
    private final BaseFont regular = bundled(BundledFont.REGULAR);
    private final BaseFont bold = bundled(BundledFont.BOLD);
    private final SystemFonts system;
    private final SecureRandom tags = new CountingTags();

    Typeface(SystemFonts system) {
        this.system = system;
        regular.setSecureRandom(tags);
        bold.setSecureRandom(tags);
    }

    /** The text in the bundled font, else in a system font that has the glyph, else as its code. */
    Phrase phrase(String text, float size, boolean strong, Color colour) {
        BaseFont usual = strong ? bold : regular;
        String shown =
                Wording.visible(text, character -> fontFor(character, usual).isPresent());
        Phrase phrase = new Phrase(size * 1.3f, "", new Font(usual, size, Font.NORMAL, colour));
        BaseFont current = usual;
        int start = 0;
        for (int at = 0; at < shown.length(); at += Character.charCount(shown.codePointAt(at))) {
            BaseFont next = shown.charAt(at) == '\n'
                    ? usual
                    : fontFor(shown.codePointAt(at), usual).orElse(usual);
            if (!next.equals(current)) {
                phrase.add(new Chunk(shown.substring(start, at), new Font(current, size, Font.NORMAL, colour)));
                next.setSecureRandom(tags);
                current = next;
                start = at;
            }
        }
        phrase.add(new Chunk(shown.substring(start), new Font(current, size, Font.NORMAL, colour)));
        return phrase;
    }

    /** The size, at most {@code size}, at which a word is no wider than {@code width}. */
    float fitted(String word, float size, boolean strong, float width) {
        return Math.min(size, 0.99f * width / Math.max(0.01f, (strong ? bold : regular).getWidthPoint(word, 1)));
    }

    private Optional<BaseFont> fontFor(int character, BaseFont usual) {
        if (Character.getType(character) == Character.FORMAT) {
            return Optional.empty(); // Fonts draw these as nothing, which would make two serials look alike.
        }
        return usual.charExists(character) ? Optional.of(usual) : system.with(character);
    }

    @Override
    public BaseFont awtToPdf(java.awt.Font font) {
        return regular;
    }

    @Override
    public java.awt.Font pdfToAwt(BaseFont font, int size) {
        throw new UnsupportedOperationException("charts are only written");
    }

    private static BaseFont bundled(BundledFont font) {
        try (InputStream in = font.open()) {
            return BaseFont.createFont(font + ".ttf", BaseFont.IDENTITY_H, true, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** OpenPDF tags each embedded subset with random letters; counting instead keeps a report's bytes the same. */
    private static final class CountingTags extends SecureRandom {
        private static final long serialVersionUID = 1L;
        private int count;

        @Override
        public int nextInt(int bound) {
            return count++ % bound;
        }

        @Override
        public double nextDouble() {
            return nextInt(26) / 26.0;
        }
    }
}
