package rowcall.station.web;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Lot;
import rowcall.limits.BadInput;
import rowcall.station.lot.Labels;
import rowcall.station.lot.LotRequest;

/** The part of the API that works the socket. */
final class SocketRoutes {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MOST_WAITING = 64;

    private final Desk desk;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    private record PlanView(String name, String title, List<Offer.Defect> defects) {}

    SocketRoutes(Desk desk) {
        this.desk = desk;
    }

    Map<String, Route> routes() {
        return Map.of(
                "GET /api/plans", this::plans,
                "GET /api/state", this::state,
                "POST /api/open", this::open,
                "POST /api/test", this::test,
                "POST /api/stop", call -> call.reply(200, desk.stop()),
                "POST /api/close", call -> call.reply(200, desk.closeLot()));
    }

    private void plans(Call call) throws IOException {
        call.reply(
                200,
                desk.offers().stream()
                        .map(offer -> new PlanView(
                                offer.name(), offer.program().plan().record().title(), offer.defects()))
                        .toList());
    }

    private void state(Call call) throws IOException, InterruptedException {
        Fields query = call.query("after");
        if (query.text("after").isEmpty() || !waiting.tryAcquire()) {
            call.reply(200, desk.state());
            return;
        }
        try {
            call.reply(200, desk.after(query.digits("after"), PATIENCE));
        } finally {
            waiting.release();
        }
    }

    private void open(Call call) throws IOException {
        Fields body = call.body("plan", "lot", "operator", "supplier", "dateCode", "size", "sampleSize", "accept");
        LotRequest request = new LotRequest(
                body.text("lot"),
                Lot.Kind.INSPECTION,
                body.text("supplier"),
                body.text("dateCode"),
                body.count("size"),
                sampling(body));
        call.reply(
                200,
                desk.open(
                        Labels.required("plan", body.text("plan")),
                        request,
                        Labels.required("operator", body.text("operator"))));
    }

    private static Lot.@Nullable Sampling sampling(Fields body) {
        Integer size = body.count("sampleSize");
        Integer accept = body.count("accept");
        if (size == null) {
            if (accept != null) {
                throw new BadInput("an accept number needs a sample size. Give both, or neither.");
            }
            return null;
        }
        return LotRequest.sample(size, accept);
    }

    private void test(Call call) throws IOException {
        Fields body = call.body("serial", "lot", "retest", "defect", "wait");
        boolean wait = body.flag("wait");
        CompletableFuture<State> ended = desk.test(
                Labels.optional("lot id", body.text("lot")),
                Labels.required("serial", body.text("serial")),
                body.flag("retest"),
                body.text("defect"));
        call.reply(wait ? 200 : 202, wait ? ended.join() : desk.state());
    }
}
