package rowcall.reports.characterization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rowcall.reports.characterization.Bench.SUPPLY;
import static rowcall.reports.characterization.Bench.TEMPERATURE;
import static rowcall.reports.characterization.Bench.axis;
import static rowcall.reports.characterization.Bench.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Unit;
import rowcall.limits.stats.Summary;
import rowcall.limits.stats.TargetCpk;

class SweepFindingsTest {
    private static final List<RowRecord> BLACK = List.of(row(1, "VB", "V", 1.8, 2.15));
    /** Parts lie 20 mV apart, and drift 2 mV/°C and 50 mV/V. */
    private static final Bench.Truth DRIFT = (part, row, channel, at) -> 2
            + 0.02 * part
            + 0.002 * (at.getOrDefault("temperature", 25.0) - 25)
            + 0.05 * (at.getOrDefault("VCC12", 12.0) - 12);

    private static Findings findings(Bench bench) {
        return Findings.of(bench, TargetCpk.USUAL);
    }

    private static Findings.Row only(Bench bench) {
        return findings(bench).rows().get(0);
    }

    @Test
    void fitsAgainstTheMeasuredTemperatureAndNotTheSetPoint() {
        assertThat(only(new Bench(BLACK, TEMPERATURE, SUPPLY).test(3, DRIFT)).coefficients())
                .map(Coefficient::toString)
                .containsExactly("2 mV/°C", "50 mV/V");
    }

    @Test
    void aVariableWithNoEffectReadsAsZero() {
        assertThat(only(new Bench(BLACK, TEMPERATURE, SUPPLY)
                                .test(3, (part, r, c, at) -> 1.9 + 0.013 * part + 0.0007 * at.get("temperature")))
                        .coefficients())
                .map(Coefficient::toString)
                .containsExactly("700 µV/°C", "0 V/V");
    }

    @Test
    void aPartThatLacksACornerDoesNotTiltTheFit() {
        Bench bench = new Bench(BLACK, TEMPERATURE)
                .test(
                        3,
                        (part, row, channel, at) ->
                                part == 2 && at.get("temperature") < 0 ? Double.NaN : DRIFT.of(part, row, channel, at));
        Findings.Row row = only(bench);
        assertThat(row.coefficients().get(0).slope().value()).isCloseTo(0.002, within(1e-12));
        assertThat(row.corner().worst().hasValue()).isFalse();
        assertThat(row.corner().worst().serial()).isEqualTo("S3");
        assertThat(row.remarks()).isEqualTo("no edge");
    }

    @Test
    void aVariableThatWasNeverSteppedGetsNoCoefficientAndIsHeldWhereItWas() {
        Findings findings =
                findings(new Bench(BLACK, TEMPERATURE, SUPPLY).test(2, at -> at.get("temperature") < 0, DRIFT));
        assertThat(findings.coefficients()).map(Coefficient::toString).containsExactly("50 mV/V");
        assertThat(findings.held()).isEqualTo("temperature=-20 °C, VCC12=12 V");
        assertThat(findings.sweep().unfinished()).isEqualTo(12);
        assertThat(findings.shmoos().get(0).at(1, 1).parts()).isZero();
    }

    @Test
    void usesTheLatestCompleteAttempt() {
        Bench bench = new Bench(BLACK, SUPPLY).test(1, (p, r, c, at) -> 1.9).test(1, (p, r, c, at) -> 2.0);
        assertThat(only(bench.breakingOff().test(1, (p, r, c, at) -> 9))
                        .corner()
                        .range())
                .isEqualTo(Summary.of(2, 2, 2));
    }

    @Test
    void aTrendHoldsTheOtherVariablesNearestTheirNominal() {
        Findings findings =
                findings(new Bench(BLACK, TEMPERATURE, axis("VCC12", "V", 12, 13, 12.2, 11)).test(3, DRIFT));
        Trend.Spread hot = findings.rows()
                .get(0)
                .along(findings.sweep().variables().get(0))
                .get(0)
                .points()
                .get(2);
        assertThat(hot.x()).isEqualTo(70);
        assertThat(hot.readings().min()).isCloseTo(2.10, within(1e-12));
        assertThat(hot.readings().max()).isCloseTo(2.14, within(1e-12));
    }

    @Test
    void findsTheWorstCornerAndCountsThePartsOutside() {
        Findings findings = findings(new Bench(BLACK, TEMPERATURE, SUPPLY).test(4, DRIFT));
        WorstCorner corner = findings.rows().get(0).corner();
        assertThat(corner.worst().corner().describe(findings.sweep().variables()))
                .isEqualTo("temperature=75 °C, VCC12=12.5 V");
        assertThat(corner.worst().margin()).hasValueCloseTo(-0.025, within(1e-12));
        assertThat(corner.failed()).isZero();
        assertThat(findings.shmoos().get(0).at(2, 2)).isEqualTo(new Shmoo.Count(4, 2));
        assertThat(findings.shmoos().get(0).at(2, 0)).isEqualTo(new Shmoo.Count(4, 0));
    }

    @Test
    void aRowWithoutLimitsIsWorstWhereItMovesMost() {
        Findings findings = findings(
                new Bench(List.of(row(1, "VB", "V", null, null)), axis("temperature", "°C", 25, -40, 25, 50), SUPPLY)
                        .test(1, DRIFT));
        assertThat(findings.rows().get(0).corner().worst().corner()).isEqualTo(new Corner(List.of(0, 0)));
        assertThat(findings.shmoos().get(0).at(0, 0).parts()).isZero();
    }

    @Test
    void aFrequencyOverDecadesIsFittedPerDecadeAndACodePerCode() {
        Bench bench = new Bench(
                        List.of(row(1, "Gv", "dB", null, null)),
                        axis("SG3.frequency", "Hz", 1e6, 1e6, 1e7, 1e8),
                        axis("main", "", 255, 1, 128, 255))
                .test(1, (p, r, c, at) -> 0.05 * at.get("main") - 20 * Math.log10(at.get("SG3.frequency")));
        assertThat(only(bench).coefficients())
                .map(Coefficient::toString)
                .containsExactly("−20 dB/decade", "0.05 dB/code");
        assertThat(findings(bench).held()).isEqualTo("SG3.frequency=1 MHz, main=255");
    }

    @Test
    void proposesLimitsFromTheCornersWhereLimitsApply() {
        // At nominal the five parts read 2.00 to 2.08 V: mean 2.04, σ 0.031623, and 3.99σ is 0.12617.
        Proposal proposal = only(new Bench(BLACK, TEMPERATURE, SUPPLY).test(5, DRIFT))
                .proposals()
                .get(0);
        assertThat(proposal.proposed()).isEqualTo(new Limits(1.913, 2.04, 2.167, Unit.parse("V")));
        assertThat(proposal.cpk()).hasValueCloseTo(1.1595, within(1e-4));
        assertThat(proposal.remark()).isEqualTo("LOOSER than the datasheet");
    }

    @Test
    void saysWhenAProposalIsFromOtherConditionsOrCannotBeMade() {
        assertThat(only(new Bench(BLACK, axis("temperature", "°C", 25, 0, 70)).test(5, DRIFT))
                        .proposals()
                        .get(0)
                        .remark())
                .contains("not from the datasheet's conditions");
        Proposal few = only(new Bench(BLACK, SUPPLY).test(4, DRIFT)).proposals().get(0);
        assertThat(few.proposed()).isNull();
        assertThat(few.remark()).contains("too few parts");
        assertThat(only(new Bench(BLACK, SUPPLY).test(5, (p, r, c, at) -> 2))
                        .proposals()
                        .get(0)
                        .remark())
                .contains("read the same");
    }

    @Test
    void aDefectivePartDoesNotWidenTheProposal() {
        Proposal proposal = only(new Bench(BLACK, SUPPLY)
                        .test(12, (part, r, c, at) -> part == 3 ? 0.5 : 2 + 0.001 * part))
                .proposals()
                .get(0);
        assertThat(proposal.proposed().min()).isGreaterThan(1.98);
        assertThat(proposal.remark()).endsWith("left out: 1");
    }
}
