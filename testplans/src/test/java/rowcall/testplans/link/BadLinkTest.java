package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.framework.result.Reading;
import rowcall.limits.Verdict;
import rowcall.simulator.serve.Protocol;
import rowcall.testplans.link.Setup.Instruments;
import rowcall.testplans.link.Trial.Outcome;

/** Each fault by itself. {@link Trial#run} checks every number, and that an error names the instrument and the command. */
@Timeout(120)
class BadLinkTest {
    private static Setup setup(Instruments instruments) {
        return Setup.of("M52745SP", instruments, "", "Icc1", "Gv");
    }

    private static Outcome once(Instruments instruments, String victim, Fault fault) throws IOException {
        return new Trial(setup(instruments), victim, Protocol.SOCKET, fault, 0.6, false).run();
    }

    @ParameterizedTest
    @EnumSource
    void aPassingFaultOfAnyScopeEndsInTheRightValues(Fault fault) throws IOException {
        for (Instruments instruments : List.of(Instruments.REFERENCE, Instruments.MIXED, Instruments.RIGOL)) {
            assertThat(once(instruments, "scope", fault)).isEqualTo(Outcome.RIGHT_VALUES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "REFERENCE, meter, BYTE_AT_A_TIME, RIGHT_VALUES",
        "RIGOL, scope, PAUSE_AT_A_LINE_FEED_IN_A_BLOCK, RIGHT_VALUES",
        "RIGOL, scope, SLOW_TO_ARM, RIGHT_VALUES",
        "REFERENCE, scope, SLOW_TO_ARM, RIGHT_VALUES",
        "REFERENCE, meter, LATE_REPLY, ERROR",
        "MIXED, meter, REPLY_CUT_SHORT, ERROR",
        "REFERENCE, psu1, NO_ANSWER, ERROR",
        "REFERENCE, gen1, DROPPED_CONNECTION, ERROR",
        "REFERENCE, meter, REPLIES_OUT_OF_STEP, ERROR",
        "MIXED, psu1, REPLY_ENDED_EARLY, ERROR",
        "RIGOL, scope, EXTRA_LINE_FEED_IN_A_BLOCK, ERROR",
        "REFERENCE, scope, EMPTY_BLOCK, ERROR",
        "MIXED, scope, ABSURDLY_LONG_BLOCK, ERROR",
        "MIXED, gen1, RESTART, ERROR",
        "REFERENCE, switch, QUEUED_ERROR, ERROR",
        "MIXED, gen1, CLAMPED_SETTING, ERROR",
        "REFERENCE, psu1, CLAMPED_SETTING, ERROR",
        "REFERENCE, meter, NO_VALUE, ERROR",
        "MIXED, meter, DECIMAL_COMMA, ERROR"
    })
    void aLastingFaultEndsInTheRightValuesOrAnError(Instruments instruments, String victim, Fault fault, Outcome due)
            throws IOException {
        assertThat(new Trial(setup(instruments), victim, Protocol.SOCKET, fault, 0, true).run())
                .isEqualTo(due);
    }

    @ParameterizedTest
    @EnumSource
    void aLateReadingIsNeverTakenForTheNext(Protocol protocol) throws IOException {
        Setup setup = Setup.of("M52745SP", Instruments.REFERENCE, "", "Icc1", "Icc2");
        assertThat(new Trial(setup, "meter", protocol, Fault.LATE_REPLY, 0, false).run())
                .isEqualTo(Outcome.RIGHT_VALUES);
    }

    @ParameterizedTest
    @CsvSource({"REFERENCE, switch", "REFERENCE, psu1", "MIXED, meter"})
    void settingsLostAtAnyMessageAreNoticed(Instruments instruments, String victim) throws IOException {
        Setup setup = Setup.of("LDO33", instruments, "", "Vout", "ΔVload", "Iq");
        int messages = Trial.clean(setup).messages().get(victim).size();
        for (int i = 0; i < messages; i++) {
            Trial trial = new Trial(setup, victim, Protocol.SOCKET, Fault.PRESET, (i + 0.5) / messages, false);
            assertThat(trial.run()).as("%s", trial).isEqualTo(Outcome.RIGHT_VALUES);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNoReading(String tag) {
        for (Instruments instruments : List.of(Instruments.REFERENCE, Instruments.MIXED, Instruments.RED_PITAYA)) {
            Setup setup = Setup.of("M61311SP", instruments, "", "Icc1", "Vimax", "VthCP", "BW");
            Locale usual = Locale.getDefault();
            List<Reading> due = setup.inProcess().readings();
            Locale.setDefault(Locale.forLanguageTag(tag));
            try {
                Results results = setup.inProcess();
                assertThat(results.attempt().verdict()).isEqualTo(Verdict.PASS);
                assertThat(results.readings()).isEqualTo(due);
            } finally {
                Locale.setDefault(usual);
            }
        }
    }
}
