package rowcall.instruments.scope;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Trace;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;

/** Rigol MSO8000 and DHO4000. They do not tell when an average is complete, so single shots are averaged here. */
final class RigolScope extends Digitiser {
    /** The bandwidth of an MSO8000 is in hundreds of MHz, and that of a DHO4000 in tens. */
    private static final Pattern MODEL = Pattern.compile("(MSO8|DHO4)(\\d\\d)4A?");

    private static final int MOST_POINTS = 100_000;
    private static final int LEAST_DEPTH = 1000;
    private static final int BYTE_FORMAT = 0;
    private static final int HIGHEST_CODE = 255;
    private static final int CODES_PER_DIVISION = 25;
    private static final String STATUS = ":TRIG:STAT?";
    private static final Set<String> STATES = Set.of("TD", "WAIT", "RUN", "AUTO", "STOP");

    private final BitSet prepared = new BitSet();

    RigolScope(Link link) {
        super(link, Dialect.STEPWISE, "a Rigol MSO8000 or DHO4000", new FrontEnd(8, 0.11, 1), MOST_POINTS, 2e9);
    }

    @Override
    protected boolean recognise(Identity identity) {
        Matcher model = MODEL.matcher(identity.model());
        if (!identity.maker().startsWith("RIGOL") || !model.matches()) {
            return false;
        }
        bandwidth = Integer.parseInt(model.group(2)) * (model.group(1).equals("MSO8") ? 100e6 : 10e6);
        return true;
    }

    @Override
    protected void begin() {
        prepared.clear();
    }

    @Override
    List<Trace> record(List<FrontEnd.Range> ranges, Sweep sweep, Acquisition acquisition) {
        double scale = Sweep.step(sweep.scale(), 1, 2, 5);
        int depth = LEAST_DEPTH;
        while (depth < MOST_POINTS && depth < sweep.points() * scale / sweep.scale()) {
            depth *= 10;
        }
        // It takes a new memory depth only while it runs.
        run(sweep);
        Batch setup = session.batch();
        if (prepared.isEmpty()) {
            prepare(setup);
        }
        ranges.forEach(range -> setChannel(setup, range));
        if (setup.set(":TIM:MAIN:SCAL", scale, 0.005 * scale)) {
            setup.forget(":TIM:MAIN:OFFS?");
        }
        setup.set(":TIM:MAIN:OFFS", sweep.centre(), 0.05 * sweep.scale());
        setup.set(":TRIG:EDGE:LEV", acquisition.triggerLevel(), 0.02);
        setup.set(":ACQ:MDEP", depth);
        setup.set(":WAV:STOP", depth);
        setup.run();

        List<Average> averages = ranges.stream().map(range -> new Average()).toList();
        for (int shot = 0; shot < acquisition.averages(); shot++) {
            if (shot > 0) {
                run(sweep);
            }
            session.batch().send(":SING").run();
            if (!session.await(duration(sweep, 1), this::stopped)) {
                throw noTrigger(":STOP", STATUS);
            }
            for (int i = 0; i < ranges.size(); i++) {
                fetch(ranges.get(i), depth, averages.get(i));
            }
        }
        return averages.stream().map(average -> sweep.cut(average.trace())).toList();
    }

    private static void prepare(Batch batch) {
        batch.set(":TIM:MODE", "MAIN");
        batch.set(":ACQ:TYPE", "NORM");
        batch.set(":TRIG:MODE", "EDGE");
        batch.set(":TRIG:EDGE:SOUR", "EXT");
        batch.set(":TRIG:EDGE:SLOP", "POS");
        batch.set(":WAV:MODE", "RAW");
        batch.set(":WAV:FORM", "BYTE");
        batch.set(":WAV:STAR", 1);
    }

    private void setChannel(Batch batch, FrontEnd.Range range) {
        Input input = range.input();
        String channel = ":CHAN" + input.channel();
        if (!prepared.get(input.channel())) {
            prepared.set(input.channel());
            batch.set(channel + ":DISP", true);
            batch.set(channel + ":COUP", "DC");
            batch.set(channel + ":BWL", "OFF");
            batch.set(channel + ":INV", false);
            batch.set(channel + ":VERN", true);
        }
        boolean probe = batch.set(channel + ":PROB", input.probeRatio(), 1e-3 * input.probeRatio());
        boolean impedance = batch.set(channel + ":IMP", input.fiftyOhm() ? "FIFT" : "OMEG");
        // The preamble gives the offset in whole codes, so any other offset would be read back wrong.
        double code = range.scale() / CODES_PER_DIVISION;
        FrontEnd.Range whole = new FrontEnd.Range(input, range.scale(), ((long) (range.centre() / code)) * code);
        setRange(batch, probe || impedance, channel + ":SCAL", channel + ":OFFS", whole, -1);
    }

    /** A poll just after {@code :SING} may still see the last stop. Once it has been seen running, a stop is new. */
    private void run(Sweep sweep) {
        session.batch().send(":TRIG:SWE NORM").send(":RUN").run();
        if (!session.await(duration(sweep, 1), () -> !stopped())) {
            throw session.fail(":RUN", "does not start");
        }
    }

    private boolean stopped() {
        Answer status = ask(STATUS);
        if (!STATES.contains(status.text())) {
            throw status.wrong("a trigger state");
        }
        return status.text().equals("STOP");
    }

    private void fetch(FrontEnd.Range range, int depth, Average average) {
        Batch batch = session.batch();
        batch.set(":WAV:SOUR", "CHAN" + range.input().channel());
        Answer preamble = batch.ask(":WAV:PRE?");
        Answer data = batch.askBlock(":WAV:DATA?", depth);
        batch.recheck(":TRIG:EDGE:SOUR?");
        batch.run();
        Preamble p = Preamble.of(preamble, BYTE_FORMAT);
        if (p.points() != depth) {
            throw preamble.wrong("a record of " + depth + " points");
        }
        Scaling scaling = new Scaling(
                p.start(), p.xIncrement(), -(p.yOrigin() + p.yReference()) * p.yIncrement(), p.yIncrement());
        requireRange(preamble, range, scaling, 0, HIGHEST_CODE + 1);
        average.add(scaling, data.block(depth));
    }

    /** Shots differ in their start by less than a sample, so they are added index by index. */
    private static final class Average {
        private double[] sums = {};
        private double starts;
        private double step;
        private int shots;
        private boolean clipped;

        void add(Scaling scaling, byte[] codes) {
            if (shots++ == 0) {
                sums = new double[codes.length];
            }
            starts += scaling.start();
            step = scaling.step();
            for (int i = 0; i < codes.length; i++) {
                int code = codes[i] & 0xFF;
                clipped |= code == 0 || code == HIGHEST_CODE;
                sums[i] += scaling.zero() + code * scaling.perCode();
            }
        }

        Trace trace() {
            return new Trace(
                    starts / shots,
                    step,
                    Arrays.stream(sums).map(sum -> sum / shots).toArray(),
                    clipped);
        }
    }
}
