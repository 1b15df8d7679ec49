package rowcall.station.cli;

import picocli.CommandLine.Option;
import rowcall.limits.stats.TargetCpk;

/** What a sweep's proposed limits aim for. */
final class CpkOption {
    @Option(
            names = "--target-cpk",
            paramLabel = "CPK",
            description = "The Cpk that a sweep's proposed limits are for; 1.33 unless given.")
    private double value = TargetCpk.USUAL.value();

    TargetCpk target() {
        return new TargetCpk(value);
    }
}
