package rowcall.reports;

import java.util.Arrays;
import java.util.Optional;

/** The files of a report folder, in the order in which they are begun: the slowest first. */
public enum ReportFile {
    WORKBOOK("report.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("results.csv", "text/csv; charset=utf-8"),
    JUNIT("junit.xml", "application/xml"),
    /** Of an inspection lot only. */
    STDF("results.stdf", "application/octet-stream"),
    PDF("report.pdf", "application/pdf");

    private final String fileName;
    private final String mediaType;

    ReportFile(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    public static Optional<ReportFile> named(String fileName) {
        return Arrays.stream(values())
                .filter(file -> file.fileName.equals(fileName))
                .findFirst();
    }

    public String fileName() {
        return fileName;
    }

    /** For an HTTP Content-Type. */
    public String mediaType() {
        return mediaType;
    }
}
