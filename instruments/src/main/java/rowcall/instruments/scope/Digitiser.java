package rowcall.instruments.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Trace;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Figures;
import rowcall.instruments.scpi.ScpiInstrument;

/** What the scope drivers share: choosing ranges, and holding each record against what was asked for. */
abstract class Digitiser extends ScpiInstrument implements Scope {
    /** A record's first sample is {@code start} after the trigger; a code is worth {@code zero + code * perCode}. */
    record Scaling(double start, double step, double zero, double perCode) {}

    private final FrontEnd frontEnd;
    private final int mostPoints;
    int channels = 4;
    double bandwidth;

    Digitiser(Link link, Dialect dialect, String family, FrontEnd frontEnd, int mostPoints, double bandwidth) {
        super(link, dialect, family);
        this.frontEnd = frontEnd;
        this.mostPoints = mostPoints;
        this.bandwidth = bandwidth;
    }

    /** One record of each range, all from one trigger. */
    abstract List<Trace> record(List<FrontEnd.Range> ranges, Sweep sweep, Acquisition acquisition);

    @Override
    public final int channels() {
        return channels;
    }

    @Override
    public final double bandwidth() {
        return bandwidth;
    }

    @Override
    public final List<Trace> acquire(Acquisition acquisition) {
        List<FrontEnd.Range> ranges = new ArrayList<>();
        BitSet used = new BitSet();
        for (Input input : acquisition.inputs()) {
            requireChannel(input.channel(), channels);
            if (used.get(input.channel()) || !(input.low() <= input.high() && input.probeRatio() > 0)) {
                throw session.fail("cannot show " + input);
            }
            used.set(input.channel());
            ranges.add(frontEnd.range(input));
        }
        if (ranges.isEmpty() || !(acquisition.span() > 0) || Integer.bitCount(acquisition.averages()) != 1) {
            throw session.fail("cannot take " + acquisition);
        }
        Sweep sweep = Sweep.of(acquisition, mostPoints);
        List<Trace> traces = record(ranges, sweep, acquisition);
        traces.forEach(trace -> requireCovered(trace, sweep, acquisition));
        return traces;
    }

    /** Sets the volts a division and the offset. The probe and the impedance rescale both, and the scale limits the offset. */
    static void setRange(
            Batch batch, boolean inputChanged, String scale, String offset, FrontEnd.Range range, int sign) {
        if (inputChanged) {
            batch.forget(scale + "?");
        }
        if (batch.set(scale, range.scale(), 0.01 * range.scale())) {
            batch.forget(offset + "?");
        }
        batch.set(offset, sign * range.centre(), 0.05 * range.scale());
    }

    /** Seconds that the scope may need for these records, beyond the link's timeout. */
    static double duration(Sweep sweep, int averages) {
        double slowestMarker = 0.02;
        return averages * (Math.abs(sweep.centre()) + sweep.seconds() + slowestMarker);
    }

    /** One query in a batch of its own. */
    final Answer ask(String query) {
        Batch batch = session.batch();
        Answer answer = batch.ask(query);
        batch.run();
        return answer;
    }

    /** Stops the scope, so that it is left waiting for nothing, and returns the complaint to throw. */
    final InstrumentException noTrigger(String stop, String poll) {
        session.batch().send(stop).run();
        return session.fail(poll, "saw no trigger. Check the cable from the marker to the external trigger input");
    }

    /** Throws unless codes {@code lowest} to {@code highest} span about the screen that was set. */
    final void requireRange(Answer preamble, FrontEnd.Range range, Scaling scaling, int lowest, int highest) {
        double screens = (highest - lowest) * scaling.perCode() / (range.scale() * frontEnd.divisions());
        double centre = scaling.zero() + (lowest + highest) / 2.0 * scaling.perCode();
        if (!(screens > 0.97 && screens < 1.4 && Math.abs(centre - range.centre()) < 0.2 * range.scale())) {
            throw preamble.wrong("the scaling of " + Figures.show(range.scale(), "V") + " a division around "
                    + Figures.show(range.centre(), "V"));
        }
    }

    private void requireCovered(Trace trace, Sweep sweep, Acquisition wanted) {
        double first = trace.time(0);
        double last = trace.time(trace.size() - 1);
        double slack = trace.step();
        double seconds = sweep.seconds();
        if (!(first <= wanted.start() + slack
                && last >= wanted.start() + wanted.span() - slack
                && slack <= seconds / 10
                && last - first <= 3 * seconds)) {
            throw session.fail("recorded from " + Figures.show(first, "s") + " to " + Figures.show(last, "s") + " in "
                    + trace.size() + " points, when asked for " + Figures.show(wanted.span(), "s") + " from "
                    + Figures.show(wanted.start(), "s"));
        }
    }
}
