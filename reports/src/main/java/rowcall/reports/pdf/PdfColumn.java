package rowcall.reports.pdf;

import com.lowagie.text.Element;

/** A table's column. Widths are shares of the page; points, summing to 523, are a handy scale. */
public final class PdfColumn {
    final String heading;
    final float width;
    final int alignment;

    private PdfColumn(String heading, double width, int alignment) {
        this.heading = heading;
        this.width = (float) width;
        this.alignment = alignment;
    }

    public static PdfColumn left(String heading, double width) {
        return new PdfColumn(heading, width, Element.ALIGN_LEFT);
    }

    public static PdfColumn centre(String heading, double width) {
        return new PdfColumn(heading, width, Element.ALIGN_CENTER);
    }

    public static PdfColumn right(String heading, double width) {
        return new PdfColumn(heading, width, Element.ALIGN_RIGHT);
    }
}
