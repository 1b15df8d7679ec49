package rowcall.testplans.proof;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A value that a row must read, and the part that has it. The figures that tie the two together are the models' stated
 * nominal ones, so no reading is compared with another reading.
 *
 * @param channel the channel that has the truth; {@link #ALL} where every one has
 * @param from with {@code to}, the range of truths, in the row's unit: across the limits and beyond them
 * @param part the {@code --sim} settings of a part that has a truth
 */
record Truth(
        String method, String plan, String row, String channel, double from, double to, DoubleFunction<String> part) {
    static final String ALL = "*";

    private static final String M52745 = "M52745SP";
    private static final String M52743 = "M52743SP";
    private static final String M61311 = "M61311SP";
    private static final String M52780 = "M52780SP";
    private static final String LDO = "LDO33";

    private static final double GAIN = 7.85;
    private static final double WHITE = 0.7 * GAIN;
    private static final String HEADROOM = " output.ceiling=11";
    private static final double LINE_MILLISECONDS = 1 / 31.5;

    static List<Truth> all() {
        return Stream.of(direct(), levels(), speed(), searches(), controller())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Truth> direct() {
        return List.of(
                of("voltage", M52745, "VB3", 0.5, 1.4, v -> "pedestal.offset=" + (v - 0.9)),
                of("voltage", LDO, "Vout", 3.15, 3.45, v -> "output.voltage=" + (v + 0.1 * 1e-3)),
                on("DAC2", "voltage", M52743, "VOH", 4, 5.9, v -> "dac2.high=" + v),
                on("DAC3 source", "voltage", M52743, "IAO", 4, 4.99, v -> "dac3.resistance=" + (5 - v) / 1e-3),
                of("current", M52745, "Icc1", 50, 200, mA -> "current.main=" + mA + "m"),
                of("current", M52745, "Iccps", 5, 45, mA -> "current.power-save=" + mA + "m"),
                of("current", M61311, "Icc3", 1, 14, mA -> "current.logic=" + mA + "m"),
                on("DAC4", "current", M61311, "IA+1", 0.05, 1, mA -> "dac4.sink-limit=" + mA + "m"),
                on("DAC1", "current", M61311, "IA-", 0.05, 0.8, mA -> "dac1.source-limit=" + mA + "m"),
                of("current", LDO, "Iq", 10, 200, uA -> "current.quiescent=" + uA + "u"),
                // The wrong bit also stretches the mean step, by a 255th of its error.
                on("DAC1", "dnl", M52743, "DNL", -2.5, 2.5, lsb -> "dac1.bit7=" + 255 * lsb / (254 - lsb)),
                on("R-G", "difference", M52745, "ΔVB2", -0.6, 0.6, v -> "pedestal.offset.R=" + v),
                of("change", LDO, "ΔVline", -15, 15, mV -> "line.regulation=" + mV / 1.7e3),
                of("change", LDO, "ΔVload", 0, 70, mV -> "load.regulation=" + mV / 149));
    }

    private static List<Truth> levels() {
        return List.of(
                of("gain", M52745, "Gv", 15, 21, dB -> "gain=" + ratio(dB) / GAIN + HEADROOM),
                of("gain", M52745, "Vc2", 7, 14, dB -> "gain=" + ratio(dB) / (0.427 * GAIN)),
                of("amplitude", M52745, "Vc3", 0.03, 0.8, v -> "gain=" + v / (0.0545 * WHITE)),
                of("amplitude", M52745, "ABL1", 3.3, 6.5, v -> "gain=" + v / (0.89 * WHITE)),
                of("amplitude", M52745, "Oaj2", 2.8, 5, v -> "osd.gain=" + v / 3.9),
                of("amplitude", M52745, "Ohaj2", 1.9, 3.5, v -> "osd.half-tone=" + v / 3.9),
                of("amplitude", M52745, "OBLK", -0.5, 0.2, v -> "blank.level=" + v),
                on("R/G", "ratio", M52745, "ΔGv", 0.6, 1.4, r -> "gain.R=" + r + HEADROOM),
                on("G/B", "ratio", M52745, "ΔVsc3", 0.6, 1.4, r -> "gain.G=" + r),
                on("B/R", "ratio", M52743, "ΔOaj3", 0.6, 1.4, r -> "osd.gain.B=" + r),
                of("level", M52743, "HBLK3", 0, 1, v -> "retrace.offset=" + (v - 0.4)),
                of("level", M52745, "VSH", 4.2, 5.3, v -> "sync.high=" + v),
                of("level", M52745, "VSL", 0, 1, v -> "sync.low=" + v),
                of("level", M61311, "Vomax", 6, 10.5, v -> "output.ceiling=" + v),
                of("level", M61311, "VVDH", 3.2, 5.5, v -> "detector.high=" + v),
                of("subtract", M61311, "OBLK", -0.8, 0.6, v -> "blank.level=" + -v),
                of("change", M52745, "PDCH", -0.3, 0.3, v -> "pedestal.tempco=" + v / 45),
                of("change", M52745, "PDCL", -0.3, 0.3, v -> "pedestal.tempco=" + v / -50),
                of("change", M52780, "Oaj3", -0.2, 0.5, v -> "osd.offset=" + (v - 0.15)),
                on("red on", "swing", M52780, "COL-BG", 2.2, 4.4, v -> "osd.gain=" + v / 3.3));
    }

    private static List<Truth> speed() {
        return List.of(
                of("response", M52745, "Fc1", -4, 4, dB -> "flatness=" + dB + " bandwidth=1G peaking=0" + HEADROOM),
                // A response of the fourth power of frequency, 3 dB down at the bandwidth.
                of(
                        "response",
                        M52745,
                        "Fc1'",
                        -6,
                        -0.1,
                        dB -> "bandwidth=" + 200e6 / Math.pow(Math.pow(10, -dB / 10) - 1, 0.25)),
                of("response", M52745, "Fc2", -6, 8, dB -> "peaking=" + dB),
                on("R-G", "difference", M52745, "ΔFc2", -2, 2, dB -> "peaking=1 peaking.R=" + (1 + dB)),
                of("crosstalk", M52745, "C.T.1", -40, -10, dB -> "crosstalk.R=" + dB),
                of("crosstalk", M52745, "C.T.2'", -35, -8, dB -> "crosstalk-high.B=" + dB),
                of("crosstalk", M52743, "C.T.2'", -30, -6, dB -> "crosstalk-high.G=" + dB),
                of("rise", M52745, "Tr", 1.8, 6, ns -> "rise-time=" + ns + "n"),
                of("fall", M52745, "Tf", 1.8, 6, ns -> "fall-time=" + ns + "n"),
                of("rise", M61311, "Tr", 1.5, 5, ns -> "rise-time=" + ns + "n"),
                on("R-G", "difference", M52745, "ΔTr", -1.2, 1.5, ns -> "rise-time.R=" + (2.8 + ns) + "n"),
                of("rise", M52745, "OTr", 1.5, 10, ns -> "osd.rise-time=" + ns + "n"),
                of("fall", M61311, "OTf", 1.5, 12, ns -> "osd.fall-time=" + ns + "n"),
                of("rise", M52780, "OTr", 1.5, 10, ns -> "osd.rise-time=" + ns + "n"),
                of("delay", M52745, "TDS-F", 1, 400, ns -> "sync.rise-delay=" + ns + "n"),
                of("delay", M61311, "TDS-R", 1, 120, ns -> "sync.fall-delay=" + ns + "n"),
                of("delay", M61311, "TDV-R", 0, 80, ns -> "detector.rise-delay=" + ns + "n"));
    }

    private static List<Truth> searches() {
        return List.of(
                of("subtract", M52745, "Vomax", 5.2, 9.3, v -> "output.ceiling=" + (v + 0.4)),
                // The fifth step is 5 % short when 1 % of the input is clipped.
                of("distortion", M52745, "Vimax", 1, 1.9, v -> "input.max=" + 0.99 * v),
                of("distortion", M61311, "Vimax", 0.9, 2.6, v -> "input.max=" + 0.99 * v),
                of("search", M52745, "VthCP", 0.4, 3, v -> "clamp.threshold=" + v),
                of("search", M52745, "WCP", 0.04, 0.45, us -> "clamp.min-width=" + us + "u"),
                of("search", M52745, "VthOSD1", 2.5, 4.6, v -> "osd.threshold=" + v),
                of("search", M52745, "VthOSD2", 0.8, 3.2, v -> "osd.half-threshold=" + v),
                of("search", M52743, "VthBLK", 1.2, 4.2, v -> "blank.threshold=" + v),
                of("search", M52743, "VthRET", 0.4, 3, v -> "retrace.threshold=" + v),
                of("search", M52745, "SS-NV", 0.008, 0.25, v -> "sync.threshold=" + v),
                of("search", M52743, "SS-NV", 0.008, 0.25, v -> "sync.threshold=" + v),
                of("search", M52745, "SS-SV", 0.02, 0.29, v -> "sync.threshold=" + v),
                of("search", M61311, "VD-NV", 0.015, 0.25, v -> "detector.threshold=" + v),
                of("search", M61311, "VD-SV", 0.02, 0.29, v -> "detector.threshold=" + v),
                of("search", M52745, "SKV", 8.5, 11.5, v -> "supply.cutoff=" + v),
                of("search", M61311, "BW", 110, 300, megahertz -> "bandwidth=" + megahertz + "M"),
                of("search", LDO, "VthEN", 0.3, 2.2, v -> "enable.threshold=" + v),
                of("subtract", LDO, "Vdrop", 50, 600, mV -> "dropout=" + mV + "m"));
    }

    private static List<Truth> controller() {
        return List.of(
                on(
                        "N1=2000",
                        "rate",
                        M52780,
                        "Fosc",
                        62.8,
                        63.2,
                        megahertz -> "osd.pll.error=" + (megahertz / 0.0315 - 2000)),
                of("time", M52780, "ΔHS", 5.38, 5.44, us -> "osd.h-step=" + us * 63 / 341),
                on("x1", "width", M52780, "HSZ", 4.5, 4.65, us -> "osd.cell-width=" + us * 63 / 24),
                on("slow", "period", M52780, "TBLINK", 60 / 0.07, 68 / 0.07, ms -> "osd.blink.frames=" + ms * 0.07),
                on(
                        "half",
                        "duty",
                        M52780,
                        "DBLINK",
                        43.75,
                        56.25,
                        percent -> "osd.blink.duty-error=" + (percent / 100 - 0.5)),
                of(
                        "time",
                        M52780,
                        "ΔVS",
                        337 * LINE_MILLISECONDS,
                        345 * LINE_MILLISECONDS,
                        ms -> "osd.v-step=" + ms / LINE_MILLISECONDS / 341));
    }

    /** A counter has only whole counts: eight steps of one line or one frame. */
    double draw(SplittableRandom random) {
        boolean counted = List.of("TBLINK", "DBLINK", "ΔVS").contains(row);
        return from + (to - from) * (counted ? random.nextInt(9) / 8.0 : random.nextDouble());
    }

    @Override
    public String toString() {
        return method + ": " + plan + " " + row;
    }

    private static Truth of(
            String method, String plan, String row, double from, double to, DoubleFunction<String> part) {
        return on(ALL, method, plan, row, from, to, part);
    }

    private static Truth on(
            String channel,
            String method,
            String plan,
            String row,
            double from,
            double to,
            DoubleFunction<String> part) {
        return new Truth(method, plan, row, channel, from, to, part);
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}
