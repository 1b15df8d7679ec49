package rowcall.testplans.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.engine.Tester;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Unstored;
import rowcall.framework.station.Site;
import rowcall.limits.Verdict;

/** What the engine says to the instruments, and in which order, however a part ends. */
class SafeStateTest {
    private final Plan plan = Plans.open("M52745SP");
    private final List<String> said = new ArrayList<>();
    private final List<RowResult> stored = new ArrayList<>();
    private Consumer<String> eavesdropper = line -> {};
    private Runnable beforeStoring = () -> {};
    private Tester tester;

    private Attempt test(Map<String, String> defects, String... only) {
        Program program = new Program(plan, new Selection(List.of(only), List.of()), Sweep.NONE, 0, false);
        tester = new Tester(program, Site.simulated(plan.device(), 1, defects), line -> {
            String[] fields = line.split("\t", -1);
            said.add(fields[3] + " " + fields[4]);
            eavesdropper.accept(line);
        });
        tester.connect("");
        said.clear();
        return tester.test(new Part("1", true), List.of(Point.NOMINAL), new Unstored(this::store), Progress.NONE)
                .get(0);
    }

    /** Each output that is switched, as {@code psu1.2 ON}. */
    private List<String> switchings() {
        Pattern command = Pattern.compile("(\\w+) (?:.*;)?:OUTP(\\d?)(?::STAT)? (ON|OFF)(?:,\\(@(\\d)\\))?.*");
        return said.stream()
                .map(command::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1) + "." + found.group(2) + Objects.toString(found.group(4), "") + " "
                        + found.group(3))
                .toList();
    }

    private void assertEndedSafe() {
        Map<String, String> last = new HashMap<>();
        switchings().forEach(change -> last.put(change.split(" ", -1)[0], change));
        assertThat(last.values()).isNotEmpty().allMatch(change -> change.endsWith("OFF"));
        assertThat(switchings()).as("the first rails go last").endsWith("psu1.2 OFF", "psu1.1 OFF");
        assertThat(tester.unconfirmed()).isEmpty();
    }

    @Test
    void railsComeUpProtectedAndInOrderBeforeAnySignal() {
        test(Map.of(), "Gv");

        assertThat(switchings())
                .startsWith("psu1.1 ON", "psu1.2 ON", "psu1.3 ON", "psu2.1 ON")
                .endsWith("psu2.1 OFF", "psu1.3 OFF", "psu1.2 OFF", "psu1.1 OFF");
        assertThat(String.join("\n", said))
                .containsSubsequence(
                        ":CURR 0.3,(@2)",
                        ":VOLT:PROT 13,(@2)",
                        ":CURR? (@2)",
                        ":VOLT:PROT? (@2)",
                        "\n",
                        ":OUTP ON,(@2)");
        assertEndedSafe();
    }

    @Test
    void theMetersRelaysBreakBeforeTheyMake() {
        test(Map.of(), "VB1");

        assertThat(String.join("\n", said))
                .containsSubsequence("CLOS (@3001)", "OPEN (@3001)", "CLOS (@3002)", "OPEN (@3002)", "CLOS (@3003)");
    }

    @Test
    void theSignalIsTakenAwayBeforeARowDropsARail() {
        test(Map.of(), "Gv", "Iccps");

        assertThat(String.join("\n", said).replaceFirst("(?s)psu1 :OUTP OFF,\\(@2\\).*", ""))
                .contains("OPEN (@1002,1003,1004)");
    }

    @Test
    void aShortIsSwitchedOffBeforeAnythingElseComesOn() {
        Attempt attempt = test(Map.of("supply.short", "true"));

        assertThat(attempt.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(switchings()).filteredOn(change -> change.endsWith("ON")).containsExactly("psu1.1 ON", "psu1.2 ON");
        assertEndedSafe();
    }

    @Test
    void aStopInTheChamberKeepsTheFinishedRowsAndPassesNothing() {
        eavesdropper = line -> {
            if (line.contains("\tPDCL\tchamber")) {
                tester.stop();
            }
        };

        Attempt attempt = test(Map.of(), "Gv", "PDCH", "PDCL");

        assertThat(stored).map(RowResult::verdict).endsWith(Verdict.PASS, Verdict.PASS, Verdict.NOT_RUN);
        assertThat(attempt.verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(said)
                .filteredOn(line -> line.contains("SPOINT "))
                .last()
                .asString()
                .as("25 °C in Fahrenheit")
                .endsWith(" 77");
        assertEndedSafe();
    }

    @Test
    void aBugIsAnErrorAndNeverAFailure() {
        eavesdropper = line -> {
            if (line.contains("\tVc1\tscope")) {
                throw new IllegalStateException("a bug");
            }
        };

        assertThat(test(Map.of(), "Gv", "Vc1", "Vc2").verdict()).isEqualTo(Verdict.ERROR);
        assertThat(tester.fit()).isFalse();
        assertEndedSafe();
    }

    @Test
    void runningOutOfMemoryStillSwitchesOff() {
        eavesdropper = line -> {
            if (line.contains("\tGv\tscope")) {
                throw new OutOfMemoryError();
            }
        };

        assertThatThrownBy(() -> test(Map.of(), "Gv")).isInstanceOf(OutOfMemoryError.class);
        assertEndedSafe();
    }

    @Test
    void aRowThatCannotBeStoredEndsThePart() {
        beforeStoring = () -> {
            if (!switchings().isEmpty()) {
                throw new Recorder.Failure("the disk is full", null);
            }
        };

        assertThatThrownBy(() -> test(Map.of(), "Gv", "Vc1")).isInstanceOf(Recorder.Failure.class);
        assertThat(said).filteredOn(line -> line.contains(":DIG")).hasSize(1);
        assertEndedSafe();
    }

    private void store(RowResult row) {
        beforeStoring.run();
        stored.add(row);
    }
}
