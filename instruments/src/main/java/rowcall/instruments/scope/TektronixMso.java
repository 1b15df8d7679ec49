package rowcall.instruments.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Trace;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;

/** Tektronix 4, 5 and 6 Series MSO, triggered at the auxiliary input. */
final class TektronixMso extends Digitiser {
    private static final Pattern MODEL = Pattern.compile("MSO[456]([468])B?");
    private static final int MOST_POINTS = 62_500;
    private static final int LEAST_RECORD = 1000;
    private static final int MOST_AVERAGES = 8192;

    /** What every model reaches on all channels. The rates just below it differ between models. */
    private static final double FASTEST_RATE = 6.25e9;

    private static final double FASTEST_USUAL_RATE = 1.25e9;
    private static final int CLIPPED = 0x7F00;

    /** What the scope itself knows of each prepared channel's probe: 0.1 for one that tells it that it divides by 10. */
    private final Map<Integer, Double> probeGains = new HashMap<>();

    private record Reply(FrontEnd.Range range, List<Answer> preamble, Answer clipping, Answer data) {}

    TektronixMso(Link link) {
        super(link, Dialect.TEKTRONIX, "a Tektronix 4, 5 or 6 Series MSO", new FrontEnd(10, 0.1, 1), MOST_POINTS, 10e9);
        channels = 8;
    }

    @Override
    protected boolean recognise(Identity identity) {
        Matcher model = MODEL.matcher(identity.model());
        if (!identity.maker().equals("TEKTRONIX") || !model.matches()) {
            return false;
        }
        channels = Integer.parseInt(model.group(1));
        return true;
    }

    @Override
    protected void begin() {
        probeGains.clear();
        // The bandwidth is a licence that the model's name does not show.
        bandwidth = positive(":CONFIGURATION:ANALOG:BANDWIDTH?");
    }

    private double positive(String query) {
        Answer answer = ask(query);
        if (answer.number() <= 0) {
            throw answer.wrong("a number above 0");
        }
        return answer.number();
    }

    @Override
    List<Trace> record(List<FrontEnd.Range> ranges, Sweep sweep, Acquisition acquisition) {
        int averages = acquisition.averages();
        if (averages > MOST_AVERAGES) {
            throw session.fail("averages at most " + MOST_AVERAGES + " records, and " + averages + " are needed");
        }
        double usual = Sweep.step(Math.max(LEAST_RECORD, sweep.points()) / sweep.seconds(), 1.25, 2.5, 6.25);
        double rate = usual > FASTEST_USUAL_RATE ? FASTEST_RATE : usual;
        int length = Math.max(LEAST_RECORD, 10 * (int) Math.ceil(sweep.seconds() * rate / 10));

        Batch setup = session.batch().send(":ACQ:STATE OFF");
        if (probeGains.isEmpty()) {
            prepare(setup);
        }
        ranges.forEach(range -> setChannel(setup, range));
        boolean retimed = setup.set(":HOR:SAMPLERATE", rate, 1e-3 * rate);
        if (setup.set(":HOR:RECORDLENGTH", length) || retimed) {
            setup.forget(":HOR:DEL:TIME?");
        }
        setup.set(":HOR:DEL:TIME", sweep.centre(), 0.05 * sweep.scale());
        // The end of a transfer does not follow the record's length.
        setup.set(":DATA:STOP", length);
        setup.set(":TRIG:AUXLEVEL", acquisition.triggerLevel(), 0.02);
        setup.set(":ACQ:MODE", averages > 1 ? "AVE" : "SAM");
        if (averages > 1) {
            setup.set(":ACQ:NUMAVG", averages);
        }
        setup.recheck(":TRIG:A:EDGE:SOURCE?");
        setup.send(":ACQ:STATE ON").run();
        // *OPC? would block for good without a trigger.
        if (!session.await(duration(sweep, averages), this::finished)) {
            throw noTrigger(":ACQ:STATE OFF", ":BUSY?");
        }
        return fetch(ranges, length, averages).stream().map(sweep::cut).toList();
    }

    private static void prepare(Batch batch) {
        batch.set(":HOR:MODE", "MAN");
        batch.set(":HOR:MODE:MANUAL:CONFIGURE", "HORIZ");
        batch.set(":HOR:DEL:MODE", true);
        batch.set(":HOR:POS", 50);
        batch.set(":TRIG:A:TYPE", "EDGE");
        batch.set(":TRIG:A:MODE", "NORM");
        batch.set(":TRIG:A:EDGE:SOURCE", "AUX");
        batch.set(":TRIG:A:EDGE:SLOPE", "RIS");
        batch.set(":ACQ:STOPAFTER", "SEQ");
        batch.set(":DATA:ENCDG", "SRI");
        batch.set(":DATA:WIDTH", 2);
        batch.set(":DATA:START", 1);
    }

    private void setChannel(Batch batch, FrontEnd.Range range) {
        Input input = range.input();
        String channel = ":CH" + input.channel();
        Double gain = probeGains.get(input.channel());
        if (gain == null) {
            gain = positive(channel + ":PROBE:GAIN?");
            probeGains.put(input.channel(), gain);
            batch.set(":DISPLAY:GLOBAL" + channel + ":STATE", true);
            batch.set(channel + ":COUPLING", "DC");
            batch.set(channel + ":INVERT", false);
            batch.set(channel + ":POSITION", 0);
        }
        double extra = input.probeRatio() * gain;
        boolean probe = batch.set(channel + ":PROBEFUNC:EXTATTEN", extra, 1e-3 * extra);
        boolean impedance = batch.set(channel + ":TERMINATION", input.fiftyOhm() ? 50 : 1_000_000);
        if (impedance) {
            // It reads back as a number that depends on the termination and the probe, but is never a limit's 20 MHz.
            batch.send(channel + ":BANDWIDTH FULL");
            batch.expect(channel + ":BANDWIDTH?", "the full bandwidth", reply -> Answer.parse(reply) > 20e6);
        }
        setRange(batch, probe || impedance, channel + ":SCALE", channel + ":OFFSET", range, 1);
    }

    private boolean finished() {
        return !ask(":BUSY?").flag();
    }

    private List<Trace> fetch(List<FrontEnd.Range> ranges, int length, int averages) {
        Batch batch = session.batch();
        Answer taken = batch.ask(":ACQ:NUMACQ?");
        List<Reply> replies = new ArrayList<>();
        for (FrontEnd.Range range : ranges) {
            String channel = "CH" + range.input().channel();
            batch.send(":DATA:SOURCE " + channel);
            // The combined query's fields shift with the firmware.
            List<Answer> preamble = Stream.of("YMULT", "YOFF", "YZERO", "XINCR", "XZERO", "PT_OFF")
                    .map(field -> batch.ask(":WFMOUTPRE:" + field + "?"))
                    .toList();
            replies.add(new Reply(
                    range, preamble, batch.ask(":" + channel + ":CLIPPING?"), batch.askBlock(":CURVE?", 2 * length)));
        }
        batch.run();
        if (taken.whole() < averages) {
            throw taken.wrong(averages + " acquisitions");
        }
        return replies.stream().map(reply -> decode(reply, length)).toList();
    }

    private Trace decode(Reply reply, int length) {
        double[] f = reply.preamble().stream().mapToDouble(Answer::number).toArray();
        Scaling scaling = new Scaling(f[4] - f[5] * f[3], f[3], f[2] - f[1] * f[0], f[0]);
        requireRange(reply.preamble().get(0), reply.range(), scaling, Short.MIN_VALUE, Short.MAX_VALUE);
        byte[] bytes = reply.data().block(2 * length);
        double[] volts = new double[length];
        boolean clipped = reply.clipping().flag();
        for (int i = 0; i < length; i++) {
            int code = bytes[2 * i + 1] << 8 | (bytes[2 * i] & 0xFF);
            clipped |= Math.abs(code) >= CLIPPED;
            volts[i] = scaling.zero() + code * scaling.perCode();
        }
        return new Trace(scaling.start(), scaling.step(), volts, clipped);
    }
}
