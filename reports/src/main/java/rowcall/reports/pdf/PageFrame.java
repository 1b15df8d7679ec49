package rowcall.reports.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** What every page carries, so that a loose sheet still says what it is: the title, its number, and SIMULATED. */
final class PageFrame extends PdfPageEventHelper {
    private static final float SIZE = 7;
    private static final float TOTAL_WIDTH = 16;

    private final Typeface typeface;
    private final String title;
    private final boolean simulated;
    private final PdfTemplate total;
    private int pages;

    PageFrame(PdfWriter writer, Typeface typeface, String title, boolean simulated) {
        this.typeface = typeface;
        this.title = Wording.shortened(title.replace('\n', ' '), 90);
        this.simulated = simulated;
        total = PdfTemplate.createTemplate(writer, 2 * TOTAL_WIDTH, 2 * SIZE);
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        pages++;
        PdfContentByte page = writer.getDirectContent();
        float foot = document.bottom() - 20;
        page.saveState();
        page.setColorStroke(Ink.RULE);
        page.setLineWidth(0.5f);
        page.moveTo(document.left(), foot + 10);
        page.lineTo(document.right(), foot + 10);
        page.stroke();
        page.restoreState();
        ColumnText.showTextAligned(page, Element.ALIGN_LEFT, small("Rowcall · " + title), document.left(), foot, 0);
        float totalAt = document.right() - TOTAL_WIDTH;
        ColumnText.showTextAligned(page, Element.ALIGN_RIGHT, small("Page " + pages + " of"), totalAt - 2, foot, 0);
        page.addTemplate(total, totalAt, foot - 2);
        if (simulated) {
            Phrase mark = typeface.phrase("SIMULATED", 10, true, new Color(Tone.BAD.fill()));
            ColumnText.showTextAligned(page, Element.ALIGN_RIGHT, mark, document.right(), document.top() + 8, 0);
        }
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        ColumnText.showTextAligned(total, Element.ALIGN_LEFT, small(Integer.toString(pages)), 0, 2, 0);
    }

    private Phrase small(String text) {
        return typeface.phrase(text, SIZE, false, Ink.QUIET);
    }
}
