package rowcall.reports;

import java.util.Arrays;
import java.util.Optional;

/** The files of a report folder, in the order in which they are begun: the slowest first. */
public enum ReportFile {
    WORKBOOK("report.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("results.csv", "text/csv; charset=utf-8"),
    JUNIT("junit.xml", "application/xml"),
    STDF("results.stdf", "application/octet-stream"),
    COEFFICIENTS("coefficients.csv", CSV.mediaType),
    PROPOSED_LIMITS("proposed-limits.csv", CSV.mediaType),
    PDF("report.pdf", "application/pdf"),
    GAUGE_WORKBOOK("gauge.xlsx", WORKBOOK.mediaType),
    GAUGE_PDF("gauge.pdf", PDF.mediaType);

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

    /** What has such a file, for messages. */
    String owner() {
        return switch (this) {
            case PDF, WORKBOOK, CSV, JUNIT -> "a lot";
            case STDF -> "an inspection lot";
            case COEFFICIENTS, PROPOSED_LIMITS -> "a sweep";
            case GAUGE_PDF, GAUGE_WORKBOOK -> "a gauge study";
        };
    }

    /** For an HTTP Content-Type. */
    public String mediaType() {
        return mediaType;
    }
}
