package rowcall.reports;

import java.awt.AWTError;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import rowcall.framework.result.LotResults;
import rowcall.limits.BadInput;
import rowcall.limits.stats.TargetCpk;
import rowcall.reports.characterization.CharacterizationReport;
import rowcall.reports.characterization.GaugeReport;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.export.JUnitXml;
import rowcall.reports.export.ResultsCsv;
import rowcall.reports.lot.LotReport;
import rowcall.reports.part.PartReport;
import rowcall.reports.stdf.StdfFile;

/** Writes reports from stored results. The same results give the same files, wherever and whenever they are written. */
public final class Reports {
    /**
     * What became of a set of files.
     *
     * @param failures a message for the user about each file that could not be written
     * @param leftOver the folder's files of an earlier, other kind of report, which could be taken for part of this one
     */
    public record Outcome(List<Path> written, List<String> failures, List<Path> leftOver) {}

    private Reports() {}

    /** Writes every file that the lot's kind has, making the folder if need be. */
    public static Outcome write(LotResults results, Path folder) {
        return write(results, folder, TargetCpk.USUAL);
    }

    /** As {@link #write(LotResults, Path)}, with the Cpk that a sweep's proposed limits are for. */
    public static Outcome write(LotResults results, Path folder, TargetCpk target) {
        return new ReportFolder(folder).write(contents(results, target));
    }

    /** Writes {@code gauge.pdf} and {@code gauge.xlsx}. */
    public static Outcome writeGauge(GaugeReport gauge, Path folder) {
        drawWithoutDisplay();
        return new ReportFolder(folder)
                .write(new EnumMap<>(Map.<ReportFile, Content>of(
                        ReportFile.GAUGE_PDF, gauge::writePdf, ReportFile.GAUGE_WORKBOOK, gauge::writeWorkbook)));
    }

    /**
     * Writes one of the lot's files to a stream, and leaves that open.
     *
     * @throws BadInput before anything is written, if this kind of lot has no such file
     */
    public static void write(LotResults results, ReportFile file, OutputStream out) throws IOException {
        Content content = contents(results, TargetCpk.USUAL).get(file);
        if (content == null) {
            throw new BadInput("only " + file.owner() + " has a " + file.fileName() + ", and '"
                    + results.lot().id() + "' is not one.");
        }
        try {
            content.writeTo(out);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Writes one part's {@code report.pdf} and {@code report.xlsx}.
     *
     * @throws BadInput if the lot has no such serial
     */
    public static Outcome writeCertificate(LotResults results, String serial, Path folder) {
        drawWithoutDisplay();
        PartReport part = PartReport.of(results, serial);
        return new ReportFolder(folder)
                .write(new EnumMap<>(Map.<ReportFile, Content>of(
                        ReportFile.PDF, part::writePdf, ReportFile.WORKBOOK, part::writeWorkbook)));
    }

    /**
     * Finds out before a part is tested whether its reports can be written. It makes the folder.
     *
     * @throws BadInput saying what to install or change
     */
    public static void preflight(Path folder) {
        drawWithoutDisplay();
        String temporary = System.getProperty("java.io.tmpdir");
        if (!Files.isWritable(Path.of(temporary))) {
            throw new BadInput("reports need a temporary folder, and " + temporary
                    + " cannot be written. Name another with Java's option -Djava.io.tmpdir=FOLDER.");
        }
        try {
            new ChartStyle().checkText();
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            throw new BadInput(
                    "Java cannot draw the reports' charts on this machine (" + ReportFolder.cause(e)
                            + "). Install fontconfig, FreeType and one font:"
                            + " 'apt install fontconfig libharfbuzz0b fonts-dejavu-core' or 'dnf install fontconfig dejavu-sans-fonts'.");
        }
        new ReportFolder(folder).checkWritable();
    }

    /** Loads the code that writes reports, which takes longer than writing them. Run it on a spare thread. */
    public static void warmUp() {
        try {
            for (Content content : contents(new Specimen(), TargetCpk.USUAL).values()) {
                content.writeTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | RuntimeException | LinkageError | InternalError | AWTError e) {
            // The preflight or the real report meets the same fault, and reports it.
        }
    }

    /** Nothing is read from the store until a content is written, so a failure there stays with its file. */
    private static Map<ReportFile, Content> contents(LotResults results, TargetCpk target) {
        drawWithoutDisplay();
        Map<ReportFile, Content> contents = new EnumMap<>(ReportFile.class);
        contents.put(ReportFile.CSV, out -> ResultsCsv.write(results, out));
        contents.put(ReportFile.JUNIT, out -> JUnitXml.write(results, out));
        switch (results.lot().kind()) {
            case SINGLE -> {
                Shared<PartReport> part = new Shared<>(() -> PartReport.ofOnlyPart(results));
                contents.put(ReportFile.PDF, out -> part.get().writePdf(out));
                contents.put(ReportFile.WORKBOOK, out -> part.get().writeWorkbook(out));
            }
            case INSPECTION -> {
                Shared<LotReport> lot = new Shared<>(() -> new LotReport(results));
                contents.put(ReportFile.PDF, out -> lot.get().writePdf(out));
                contents.put(ReportFile.WORKBOOK, out -> lot.get().writeWorkbook(out));
                contents.put(ReportFile.STDF, out -> StdfFile.write(results, out));
            }
            case SWEEP -> {
                Shared<CharacterizationReport> sweep = new Shared<>(() -> new CharacterizationReport(results, target));
                contents.put(ReportFile.PDF, out -> sweep.get().writePdf(out));
                contents.put(ReportFile.WORKBOOK, out -> sweep.get().writeWorkbook(out));
                contents.put(ReportFile.COEFFICIENTS, out -> sweep.get().writeCoefficients(out));
                contents.put(ReportFile.PROPOSED_LIMITS, out -> sweep.get().writeProposedLimits(out));
            }
        }
        return contents;
    }

    /** Otherwise AWT connects to whatever DISPLAY names, and fails when that is a stale SSH session's. */
    private static void drawWithoutDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
}
