package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;

/**
 * Each limit of each channel of each row is crossed by some physical defect. The failure must come with a reading past
 * that limit, since a dead part fails nearly every row and proves nothing about any.
 */
class CoverageTest {
    /** The rows that defects are aimed at, and the defects. One with {C} or {N} is tried on each colour or DAC. */
    private static final String CATALOGUE = """
            Icc.*                     | current.main=0.15 current.logic=0.03 current.power-save=0.035
            Vomax                     | output.ceiling=6.2
            Vimax                     | input.max=1.2
            Δ?(Gv|Vs?c\\d|VMSC|ABL\\d) | gain.{C}=0.3 | gain.{C}=1.4 output.ceiling=11
            Δ?(Vs?c3|ABL3)            | main.offset.{C}=0.1 sub.offset.{C}=0.1 abl.offset.{C}=0.1
            Δ?VB\\d                    | pedestal.offset.{C}=0.5 | pedestal.offset.{C}=-0.5
            Δ?Fc1                     | flatness.{C}=3 | flatness.{C}=-3
            Δ?Fc1'                    | bandwidth.{C}=120M | gain.{C}=0.25 peaking.{C}=6
            Δ?Fc2                     | peaking.{C}=6 | peaking.{C}=-4
            C.T.*                     | crosstalk=-18 crosstalk-high=-8
            Δ?T[rf]                   | rise-time.{C}=4.5n fall-time.{C}=4.5n
            VthCP                     | clamp.threshold=0.5 | clamp.threshold=2.5
            WCP                       | clamp.min-width=0.25u
            PDC.                      | pedestal.tempco=8m | pedestal.tempco=-8m
            OT[rf]                    | osd.rise-time=8n osd.fall-time=8n
            Δ?Oh?ad?j\\d               | osd.gain.{C}=0.6 | osd.gain.{C}=1.4 output.ceiling=11 | osd.offset.{C}=0.5 | osd.offset.{C}=-0.5
            Δ?OBLK                    | blank.level.{C}=0.6 | blank.level.{C}=-0.6
            VthOSD1?                  | osd.threshold=1.6 | osd.threshold=2.8 | osd.threshold=4.2
            VthOSD2                   | osd.half-threshold=1.3 | osd.half-threshold=2.7
            VthBLK                    | blank.threshold=1.5 | blank.threshold=3.5
            HBLK\\d                    | retrace.offset=0.38 | retrace.offset=-0.38
            VthRET|Vth-HBLK           | retrace.threshold=0.5 | retrace.threshold=2.5
            SS-.*                     | sync.threshold=0.012 | sync.threshold=0.25
            VS[HL]                    | sync.high=4.3 sync.low=0.8 | sync.high=5.2
            TDS-.                     | sync.rise-delay=100n sync.fall-delay=100n | sync.rise-delay=5n sync.fall-delay=5n
            SKV                       | supply.cutoff=9 | supply.cutoff=10.8
            VD-.*                     | detector.threshold=0.03 | detector.threshold=0.25
            VVD[HL]                   | detector.high=3.5 detector.low=1.3 | detector.high=5.2
            TDV-.                     | detector.rise-delay=60n detector.fall-delay=60n | detector.rise-delay=0.5n detector.fall-delay=5n
            V[OD][HL]|IAO             | dac{N}.high=4.2 dac{N}.low=1.2 | dac{N}.high=5.9 dac{N}.low=-0.2
            IA[+-].*                  | dac{N}.sink-limit=0.1m dac{N}.source-limit=0.6m
            DNL                       | dac{N}.bit7=1.2 | dac{N}.bit7=-1.2
            Fosc|HSZ|ΔHS              | osd.pll.error=12 | osd.pll.error=-12
            ΔVS|VSZ                   | osd.v-step=1.01 osd.cell-height=18.2 | osd.v-step=0.99 osd.cell-height=17
            COL-ON|COL-BG|ERASE       | osd.gain=0.7 | osd.gain=1.3
            COL-OFF|COL-BG            | blank.level=0.4 | blank.level=-0.4
            TBLINK                    | osd.blink.frames=60 | osd.blink.frames=68
            DBLINK                    | osd.blink.duty-error=0.03 | osd.blink.duty-error=-0.03
            DSPOFF                    | osd.stuck.high=0128.10 | osd.stuck.high=0128.10 osd.offset=-4
            ERASE                     | osd.no-erase=true
            Vout                      | output.voltage=3.2 | output.voltage=3.4
            ΔVline                    | line.regulation=6m | line.regulation=-6m
            ΔVload                    | load.regulation=0.3 | load.regulation=-0.05
            Vdrop                     | dropout=0.35
            Iq                        | current.quiescent=120u
            VthEN                     | enable.threshold=0.7 | enable.threshold=1.7
            """;

    /** Limits that only an output below ground, an inverted one, or one that comes before its cause could cross. */
    private static final String UNPHYSICAL = "(VSL|VVDL|ABL3) .*below.*|(Vsc3|TDS-.) .*below 0.0";

    @ParameterizedTest
    @MethodSource("rowcall.framework.plan.Plans#bundled")
    void everyLimitIsCrossedBySomeDefect(String name) {
        Plan plan = SimulatedBench.plan(name);
        Set<Bound> uncrossed = bounds(plan);
        assertThat(uncrossed).isNotEmpty();
        for (String line : CATALOGUE.lines().toList()) {
            List<String> cells = List.of(line.split(" +\\| "));
            for (String defect : expanded(cells.subList(1, cells.size()), plan)) {
                List<String> rows = uncrossed.stream()
                        .map(Bound::row)
                        .filter(row -> row.matches(cells.get(0)))
                        .distinct()
                        .toList();
                if (!rows.isEmpty()) {
                    Sheet sheet = SimulatedBench.test(plan, 1, defect, rows);
                    assertThat(sheet.rows(Verdict.ERROR))
                            .as("%s: %s", defect, sheet)
                            .isEmpty();
                    uncrossed.removeIf(bound -> rows.contains(bound.row()) && bound.crossedIn(sheet));
                }
            }
        }

        assertThat(uncrossed).as("limits that no defect crossed").isEmpty();
    }

    private static List<String> expanded(List<String> defects, Plan plan) {
        List<String> dacs = plan.device().pins().keySet().stream()
                .filter(pin -> pin.startsWith("DAC"))
                .toList();
        return defects.stream()
                .flatMap(defect -> defect.contains("{N}")
                        ? dacs.stream().map(dac -> defect.replace("dac{N}", dac))
                        : Stream.of("R", "G", "B").map(colour -> defect.replace("{C}", colour)))
                .distinct()
                .toList();
    }

    private static Set<Bound> bounds(Plan plan) {
        Set<Bound> bounds = new LinkedHashSet<>();
        for (RowRecord row : plan.record().rows()) {
            for (RowRecord.Channel channel : row.channels()) {
                Limits limits = channel.limits();
                Stream.ofNullable(limits.min())
                        .forEach(min -> bounds.add(new Bound(row.symbol(), channel.name(), false, min)));
                Stream.ofNullable(limits.max())
                        .forEach(max -> bounds.add(new Bound(row.symbol(), channel.name(), true, max)));
            }
        }
        bounds.removeIf(bound -> bound.toString().matches(UNPHYSICAL));
        return bounds;
    }

    private record Bound(String row, String channel, boolean upper, double limit) {
        boolean crossedIn(Sheet sheet) {
            Reading reading = sheet.reading(row, channel);
            return reading.verdict() == Verdict.FAIL
                    && reading.value() != null
                    && (upper ? reading.value() > limit : reading.value() < limit);
        }

        @Override
        public String toString() {
            return row + " " + channel + (upper ? " above " : " below ") + limit;
        }
    }
}
