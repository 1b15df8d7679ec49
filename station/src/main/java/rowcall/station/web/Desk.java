package rowcall.station.web;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowcall.framework.bench.Bench;
import rowcall.framework.engine.Part;
import rowcall.framework.result.Attempt;
import rowcall.framework.store.Store;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.BadInput;
import rowcall.limits.Names;
import rowcall.reports.content.PartHistory;
import rowcall.station.lot.Faults;
import rowcall.station.lot.LotRequest;
import rowcall.station.lot.Sitting;
import rowcall.station.web.PartView.Result;
import rowcall.station.web.State.Phase;

/**
 * One socket, shared by every browser and program. Whoever takes the phase out of IDLE has the bench until they put it
 * back. The monitor is never held while an instrument or the store is asked, so a stop always gets through.
 */
final class Desk implements AutoCloseable {
    private final Store store;
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private Offer latestOffer;
    private @Nullable OpenLot lot;
    private @Nullable Sitting testing;
    private boolean closed;

    /** From the clock, so that a browser that outlives a restart sees a change. */
    private long version = System.currentTimeMillis();

    private Phase phase = Phase.IDLE;
    private List<String> unconfirmed = List.of("The instruments have not been reached yet.");
    private boolean simulated;
    private @Nullable LotView lotView;
    private @Nullable PartView part;

    Desk(Store store, List<Offer> offered) {
        this.store = store;
        for (Offer offer : offered) {
            if (offers.put(offer.name(), offer) != null) {
                throw new BadInput(
                        "two plans are named " + offer.name() + ". Give each once, or another 'plan:' name.");
            }
        }
        latestOffer = offered.get(0);
    }

    Collection<Offer> offers() {
        return offers.values();
    }

    synchronized State state() {
        State.Socket socket = phase != Phase.IDLE
                ? State.Socket.IN_USE
                : unconfirmed.isEmpty() ? State.Socket.UNPOWERED : State.Socket.UNCONFIRMED;
        return new State(
                version, phase, socket, phase == Phase.IDLE ? unconfirmed : List.of(), simulated, lotView, part);
    }

    /** The first state that is not the one {@code seen}, or that one when patience runs out. */
    synchronized State after(long seen, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (version == seen && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return state();
    }

    /** Begins a lot, or goes on with a stored one. */
    State open(String plan, LotRequest request, String operator) {
        Offer offer = Objects.requireNonNull(offers.get(Names.find("plan", plan, offers.keySet())));
        synchronized (this) {
            requireIdle();
            if (lot != null) {
                throw Refusal.conflict("lot-open", "lot '" + lot.id() + "' is open. Close it first.");
            }
            latestOffer = offer;
            enter(Phase.CONNECTING);
        }
        OpenLot opened = null;
        try {
            opened = new OpenLot(store, offer, request, operator);
            LotView view = opened.view();
            synchronized (this) {
                lot = opened;
                lotView = view;
                simulated = opened.simulated();
                unconfirmed = List.of();
                return enter(Phase.IDLE);
            }
        } catch (RuntimeException | Error failure) {
            if (opened != null) {
                opened.close();
            }
            doubt(failure);
            enter(Phase.IDLE);
            throw failure;
        }
    }

    State closeLot() {
        OpenLot closing;
        synchronized (this) {
            requireIdle();
            closing = lot;
            lot = null;
            lotView = null;
            part = null;
            enter(Phase.CONNECTING);
        }
        try {
            if (closing != null) {
                closing.close();
            }
        } finally {
            enter(Phase.IDLE);
        }
        return state();
    }

    /**
     * Starts a part, and returns the state in which it will have ended.
     *
     * @param lotId the lot that the caller takes to be open; may be empty
     */
    CompletableFuture<State> test(String lotId, String serial, boolean retest, String defect) {
        while (true) {
            OpenLot open;
            long seen;
            synchronized (this) {
                requireIdle();
                open = openLot(lotId);
                seen = version;
            }
            Map<String, String> parameters = open.offer().parameters(defect);
            if (!retest) {
                refuseRepeat(open, serial);
            }
            synchronized (this) {
                // Otherwise something has happened while the store was read, perhaps to this very serial.
                if (version == seen && !closed) {
                    part = PartView.begun(serial, open.offer().program());
                    enter(Phase.TESTING);
                    return CompletableFuture.supplyAsync(
                            () -> run(open, serial, parameters), job -> new Thread(job, "socket").start());
                }
            }
        }
    }

    private OpenLot openLot(String expected) {
        if (lot == null) {
            throw Refusal.conflict("no-lot", "no lot is open. Open one first.");
        }
        if (!expected.isEmpty() && !expected.equals(lot.id())) {
            throw Refusal.conflict("other-lot", "the open lot is '" + lot.id() + "', not '" + expected + "'.");
        }
        return lot;
    }

    private void refuseRepeat(OpenLot open, String serial) {
        List<Attempt> earlier = store.results(open.id()).part(serial);
        if (!earlier.isEmpty()) {
            Attempt standing = new PartHistory(earlier).standing();
            throw Refusal.conflict(
                    "repeated",
                    serial + " was tested before in this lot: "
                            + (PartHistory.decides(standing)
                                    ? standing.verdict().name()
                                    : "no decision") + ".");
        }
    }

    private State run(OpenLot open, String serial, Map<String, String> defect) {
        UnaryOperator<PartView> ending;
        try {
            ending = measure(open.ready(defect), serial);
        } catch (RuntimeException | Error failure) {
            doubt(failure);
            Result result = failure instanceof BadInput ? Result.INCOMPLETE : Result.BENCH_ERROR;
            ending = begun -> begun.abandoned(result, Faults.explain(failure));
        }
        LotView view = null;
        try {
            view = open.view();
        } catch (RuntimeException | Error unreadable) {
            // The part's own result stands, and the counts catch up after the next one.
        }
        synchronized (this) {
            part = ending.apply(Objects.requireNonNull(part));
            lotView = view == null ? lotView : view;
            return enter(Phase.IDLE);
        }
    }

    /** Returns what to make of the live view once the phase ends, so that no verdict shows before "unpowered" does. */
    private UnaryOperator<PartView> measure(Sitting sitting, String serial) {
        synchronized (this) {
            testing = sitting;
            if (phase == Phase.STOPPING) {
                sitting.stop();
            }
        }
        List<Attempt> attempts;
        try {
            attempts = sitting.test(new Part(serial, false), (row, result) -> measured(RowView.of(row, result)));
        } finally {
            synchronized (this) {
                testing = null;
                unconfirmed = sitting.hazards();
            }
        }
        return begun -> attempts.isEmpty()
                ? begun.abandoned(Result.INCOMPLETE, "stopped before it was powered")
                : PartView.of(sitting.lot().plan(), attempts.get(0), phase == Phase.STOPPING);
    }

    private synchronized void measured(RowView row) {
        part = Objects.requireNonNull(part).with(row);
        enter(phase);
    }

    /** Ends the part, if there is one; otherwise switches everything off afresh. Returns when that is done. */
    State stop() {
        OpenLot open;
        Offer offer;
        synchronized (this) {
            if (phase != Phase.IDLE || closed) {
                return halt();
            }
            open = lot;
            offer = latestOffer;
            enter(Phase.CONNECTING);
        }
        try {
            if (open != null) {
                open.close();
            }
            switchOff(offer);
        } catch (RuntimeException | Error failure) {
            synchronized (this) {
                unconfirmed = Faults.explain(failure).lines().toList();
            }
        }
        return enter(Phase.IDLE);
    }

    private void switchOff(Offer offer) {
        try (Bench bench = new Bench(
                offer.sites().apply(Map.of()), offer.program().plan().device(), (instrument, message, reply) -> {})) {
            bench.open();
            bench.readTemperature();
            synchronized (this) {
                simulated |= bench.hasHandler();
                unconfirmed = bench.notAtAmbient().stream().toList();
            }
        }
    }

    /** A part that someone starts meanwhile is stopped too. An interrupt does not cut the wait short. */
    private synchronized State halt() {
        boolean interrupted = false;
        while (phase != Phase.IDLE) {
            if (phase == Phase.TESTING) {
                if (testing != null) {
                    testing.stop();
                }
                enter(Phase.STOPPING);
            }
            try {
                wait();
            } catch (InterruptedException deferred) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return state();
    }

    /** An instrument that cannot be reached may be on. */
    private synchronized void doubt(Throwable failure) {
        if (failure instanceof InstrumentException) {
            unconfirmed = Faults.explain(failure).lines().toList();
        }
    }

    private void requireIdle() {
        if (closed) {
            throw new Refusal(503, "closing", "the station is shutting down.");
        }
        if (phase != Phase.IDLE) {
            throw Refusal.conflict("busy", "the socket is in use. Wait until it is unpowered.");
        }
    }

    private synchronized State enter(Phase next) {
        phase = next;
        version++;
        notifyAll();
        return state();
    }

    /** Stops the part, waits until the bench is safe, and frees the station. */
    @Override
    public synchronized void close() {
        closed = true;
        halt();
        if (lot != null) {
            lot.close();
        }
        enter(Phase.IDLE);
    }
}
