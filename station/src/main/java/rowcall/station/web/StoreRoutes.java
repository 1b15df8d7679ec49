package rowcall.station.web;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.LotResults;
import rowcall.framework.store.Store;
import rowcall.limits.Names;
import rowcall.reports.ReportFile;
import rowcall.reports.Reports;
import rowcall.reports.content.Wording;
import rowcall.station.lot.Labels;

/** The part of the API that reads stored results. It never touches the bench. */
final class StoreRoutes {
    private static final int MOST_LOTS = 100;
    private static final int QUEUE_SECONDS = 60;

    private final Store store;

    /** One report at a time, so that they leave memory and a processor for the part being tested. */
    private final Semaphore writing = new Semaphore(1, true);

    StoreRoutes(Store store) {
        this.store = store;
    }

    Map<String, Route> routes() {
        return Map.of(
                "GET /api/lots",
                        call -> call.reply(200, store.lots(call.query("search").text("search"), MOST_LOTS)),
                "GET /api/part", this::part,
                "GET /api/curves", this::curves,
                "GET /api/report", this::report);
    }

    private void part(Call call) throws IOException {
        Fields query = call.query("lot", "serial");
        LotResults results = results(query);
        call.reply(
                200,
                attempts(results, query).stream()
                        .map(attempt -> PartView.of(results.lot().plan(), attempt, false))
                        .toList());
    }

    private void curves(Call call) throws IOException {
        Fields query = call.query("lot", "serial", "attempt", "row");
        long number = query.digits("attempt");
        long row = query.digits("row");
        call.reply(
                200,
                attempts(results(query), query).stream()
                        .filter(attempt -> attempt.number() == number)
                        .flatMap(attempt -> attempt.rows().stream())
                        .filter(result -> result.number() == row)
                        .findFirst()
                        .orElseThrow(() -> missing("that part has no row " + row + " in an attempt " + number + "."))
                        .curves());
    }

    /** The file is finished before a byte is sent, so that a failure is an error and never half a report. */
    private void report(Call call) throws IOException, InterruptedException {
        Fields query = call.query("lot", "file");
        ReportFile file = ReportFile.named(query.text("file"))
                .orElseThrow(() -> Names.unknown(
                        "file",
                        query.text("file"),
                        Arrays.stream(ReportFile.values())
                                .map(ReportFile::fileName)
                                .toList()));
        LotResults results = results(query);
        try (FileChannel draft = FileChannel.open(
                Files.createTempFile("rowcall-", ".part"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            if (!writing.tryAcquire(QUEUE_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal(503, "busy", "other reports are being written. Ask again in a minute.");
            }
            try {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(draft));
                Reports.write(results, file, out);
                out.flush();
            } finally {
                writing.release();
            }
            call.attach(
                    Wording.shortened(results.lot().id(), 60) + "-" + file.fileName(),
                    file.mediaType(),
                    Channels.newInputStream(draft.position(0)),
                    draft.size());
        }
    }

    private LotResults results(Fields query) {
        String id = Labels.required("lot id", query.text("lot"));
        if (store.lot(id).isEmpty()) {
            throw missing("there is no lot '" + id + "'.");
        }
        return store.results(id);
    }

    private static List<Attempt> attempts(LotResults results, Fields query) {
        String serial = Labels.required("serial", query.text("serial"));
        List<Attempt> attempts = results.part(serial);
        if (attempts.isEmpty()) {
            throw missing("lot '" + results.lot().id() + "' has no part '" + serial + "'.");
        }
        return attempts;
    }

    private static Refusal missing(String message) {
        return new Refusal(404, "not-found", message);
    }
}
