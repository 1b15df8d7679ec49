package rowcall.station.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.LotResults;
import rowcall.framework.store.Progress;
import rowcall.framework.store.Store;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Provenance;
import rowcall.reports.inspection.LotTally;
import rowcall.station.lot.LotRequest;
import rowcall.station.lot.Sitting;

/** The lot at the socket, through as many sittings as it takes. For one thread at a time. */
final class OpenLot implements AutoCloseable {
    private final Store store;
    private final Offer offer;
    private final LotRequest request;
    private final String operator;
    private final LotTally tally;
    /** How many attempts of each part are in the tally. */
    private final Map<String, Integer> counted = new HashMap<>();

    private Sitting sitting;
    private Map<String, String> defect = Map.of();
    private boolean connected = true;

    /** Takes the station and makes it safe; see {@link Sitting#open}. */
    OpenLot(Store store, Offer offer, LotRequest request, String operator) {
        this.store = store;
        this.offer = offer;
        this.request = request;
        this.operator = operator;
        sitting = connect(Map.of());
        tally = new LotTally(sitting.lot());
    }

    private Sitting connect(Map<String, String> parameters) {
        return Sitting.open(store, request, offer.program(), offer.sites().apply(parameters), operator, null);
    }

    /** A sitting that can test a part. A defect takes a run of its own, so that the reports name it. */
    Sitting ready(Map<String, String> wanted) {
        if (!connected || !sitting.fit() || !wanted.equals(defect)) {
            close();
            sitting = connect(wanted);
            defect = wanted;
            connected = true;
        }
        return sitting;
    }

    Offer offer() {
        return offer;
    }

    String id() {
        return request.id();
    }

    boolean simulated() {
        return sitting.run().simulated();
    }

    /** With the parts and retests that other stations have added meanwhile. */
    LotView view() {
        List<Progress> parts = store.progress(id());
        LotResults results = sitting.results();
        for (Progress part : parts) {
            if (counted.getOrDefault(part.serial(), 0) != part.attempts()) {
                List<Attempt> attempts = results.part(part.serial());
                tally.put(attempts);
                if (attempts.get(attempts.size() - 1).ending() != null) {
                    counted.put(part.serial(), attempts.size());
                }
            }
        }
        Set<Integer> running = offer.program().order().stream()
                .map(row -> row.record().number())
                .collect(Collectors.toSet());
        List<String> cautions = new ArrayList<>(
                new Provenance(sitting.lot(), List.of(sitting.run())).cautions(row -> running.contains(row.number())));
        int skipped = sitting.lot().plan().rows().size() - running.size();
        if (skipped > 0) {
            cautions.add("PARTIAL TEST: verdicts leave out " + Figures.count(skipped, "skipped row") + ".");
        }
        return LotView.of(sitting.lot(), operator, tally.summary(), cautions);
    }

    /** Frees the station until a sitting is next asked for. */
    @Override
    public void close() {
        if (connected) {
            connected = false;
            sitting.close();
        }
    }
}
