package rowcall.instruments.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Trace;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;

/** Keysight InfiniiVision 3000X, 4000X and 6000X. Infiniium is another dialect. */
final class InfiniiVision extends Digitiser {
    /** The series, the bandwidth in hundreds of MHz, and the channels. */
    private static final Pattern MODEL = Pattern.compile("[DM]SO-?X ?([346])(\\d\\d)([24])[A-Z]");
    /** The measurement record, which is all that an average has. */
    private static final int MOST_POINTS = 62_500;

    private static final int WORD_FORMAT = 1;
    private static final int HOLE = 0;
    private static final int CLIPPED_LOW = 0x0100;
    private static final int CLIPPED_HIGH = 0xFF00;

    private final BitSet prepared = new BitSet();

    InfiniiVision(Link link) {
        super(link, Dialect.FULL, "a Keysight InfiniiVision scope", new FrontEnd(8, 0.21, 2), MOST_POINTS, 1.5e9);
    }

    @Override
    protected boolean recognise(Identity identity) {
        Matcher model = MODEL.matcher(identity.model());
        if (!identity.keysight() || !model.matches()) {
            return false;
        }
        int hundreds = Integer.parseInt(model.group(2));
        // A 6000X's bandwidth is a licence that its name does not show: 1 GHz is the least.
        bandwidth = model.group(1).equals("6") ? 1e9 : hundreds == 3 ? 350e6 : hundreds * 100e6;
        channels = Integer.parseInt(model.group(3));
        return true;
    }

    @Override
    protected void begin() {
        prepared.clear();
    }

    @Override
    List<Trace> record(List<FrontEnd.Range> ranges, Sweep sweep, Acquisition acquisition) {
        Batch setup = session.batch();
        if (prepared.isEmpty()) {
            prepare(setup);
        }
        ranges.forEach(range -> setChannel(setup, range));
        if (setup.set(":TIM:SCAL", sweep.scale(), 0.005 * sweep.scale())) {
            setup.forget(":TIM:POS?");
        }
        setup.set(":TIM:POS", sweep.centre(), 0.05 * sweep.scale());
        setup.set(":TRIG:EDGE:LEV", acquisition.triggerLevel(), 0.02);
        setup.set(":ACQ:TYPE", acquisition.averages() > 1 ? "AVER" : "NORM");
        if (acquisition.averages() > 1) {
            setup.set(":ACQ:COUN", acquisition.averages());
        }
        setup.recheck(":TRIG:EDGE:SOUR?");
        awaitTrigger(setup, sweep);
        return digitise(ranges, sweep, acquisition.averages());
    }

    private static void prepare(Batch batch) {
        batch.set(":TIM:MODE", "MAIN");
        batch.set(":TIM:REF", "CENT");
        batch.set(":EXT:PROB", 1);
        batch.set(":TRIG:MODE", "EDGE");
        batch.set(":TRIG:SWE", "NORM");
        batch.set(":TRIG:EDGE:SOUR", "EXT");
        batch.set(":TRIG:EDGE:SLOP", "POS");
        batch.set(":WAV:FORM", "WORD");
        batch.set(":WAV:UNS", true);
        batch.set(":WAV:BYT", "MSBF");
        batch.set(":WAV:POIN:MODE", "NORM");
    }

    private void setChannel(Batch batch, FrontEnd.Range range) {
        Input input = range.input();
        String channel = ":CHAN" + input.channel();
        if (!prepared.get(input.channel())) {
            prepared.set(input.channel());
            batch.set(channel + ":COUP", "DC");
            batch.set(channel + ":BWL", false);
            batch.set(channel + ":INV", false);
        }
        boolean probe = batch.set(channel + ":PROB", input.probeRatio(), 1e-3 * input.probeRatio());
        boolean impedance = batch.set(channel + ":IMP", input.fiftyOhm() ? "FIFT" : "ONEM");
        setRange(batch, probe || impedance, channel + ":SCAL", channel + ":OFFS", range, 1);
    }

    /** Without a trigger {@code :DIG} blocks until a device clear, which a socket cannot send. So see one first. */
    private void awaitTrigger(Batch setup, Sweep sweep) {
        setup.ask(":TER?");
        Answer triggered = setup.send(":RUN").ask(":TER?");
        setup.run();
        if (!triggered.flag() && !session.await(duration(sweep, 1), this::triggered)) {
            throw noTrigger(":STOP", ":TER?");
        }
    }

    private boolean triggered() {
        return ask(":TER?").flag();
    }

    private List<Trace> digitise(List<FrontEnd.Range> ranges, Sweep sweep, int averages) {
        StringJoiner digitise = new StringJoiner(",", ":DIG ", "");
        ranges.forEach(range -> digitise.add("CHAN" + range.input().channel()));
        // The count of points reads back as what the scope could give, so the preamble is its check.
        Batch batch = session.batch().send(digitise.toString()).send(":WAV:POIN " + sweep.points());
        batch.allow(duration(sweep, averages));
        List<Answer> answers = new ArrayList<>();
        for (FrontEnd.Range range : ranges) {
            batch.send(":WAV:SOUR CHAN" + range.input().channel());
            answers.add(batch.ask(":WAV:PRE?"));
            answers.add(batch.askBlock(":WAV:DATA?", 2 * MOST_POINTS));
        }
        batch.recheck(":TRIG:EDGE:SOUR?");
        batch.run();
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i++) {
            traces.add(decode(ranges.get(i), averages, answers.get(2 * i), answers.get(2 * i + 1)));
        }
        return traces;
    }

    private Trace decode(FrontEnd.Range range, int averages, Answer preamble, Answer data) {
        Preamble p = Preamble.of(preamble, WORD_FORMAT);
        if (averages > 1 && p.count() != averages) {
            throw preamble.wrong("an average of " + averages);
        }
        Scaling scaling =
                new Scaling(p.start(), p.xIncrement(), p.yOrigin() - p.yReference() * p.yIncrement(), p.yIncrement());
        requireRange(preamble, range, scaling, 0, 0x10000);
        byte[] bytes = data.block(2 * p.points());
        double[] volts = new double[p.points()];
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (int i = 0; i < volts.length; i++) {
            int code = (bytes[2 * i] & 0xFF) << 8 | (bytes[2 * i + 1] & 0xFF);
            lowest = Math.min(lowest, code);
            highest = Math.max(highest, code);
            volts[i] = scaling.zero() + code * scaling.perCode();
        }
        if (lowest == HOLE) {
            throw data.wrong("a record without holes");
        }
        return new Trace(scaling.start(), scaling.step(), volts, lowest <= CLIPPED_LOW || highest >= CLIPPED_HIGH);
    }
}
