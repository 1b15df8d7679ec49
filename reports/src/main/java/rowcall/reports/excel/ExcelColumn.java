package rowcall.reports.excel;

/**
 * A column of a table.
 *
 * @param width in characters
 * @param format Excel's number format
 * @param wraps whether long text takes more lines
 * @param numeric whether the cells and their heading stand at the right
 */
public record ExcelColumn(String heading, int width, String format, boolean wraps, boolean numeric) {
    /** Enough decimals to tell readings apart; the cell holds every digit. */
    public static final String READING = "0.0000";

    public static ExcelColumn text(String heading, int width) {
        return new ExcelColumn(heading, width, "General", false, false);
    }

    public static ExcelColumn prose(String heading, int width) {
        return new ExcelColumn(heading, width, "General", true, false);
    }

    public static ExcelColumn number(String heading, int width, String format) {
        return new ExcelColumn(heading, width, format, false, true);
    }

    public static ExcelColumn time(String heading) {
        return number(heading + ", UTC", 20, "yyyy-mm-dd hh:mm:ss");
    }
}
