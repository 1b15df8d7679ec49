package rowcall.station.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.framework.baseline.Tolerance;
import rowcall.limits.BadInput;

/** How far a value may move from its baseline. */
final class ToleranceOption {
    @Option(
            names = "--tolerance",
            paramLabel = "P%",
            description =
                    "How far a value may move from the baseline, as a share of its limit window; 2%% unless given.")
    private @Nullable String typed;

    boolean given() {
        return typed != null;
    }

    Tolerance value() {
        try {
            return typed == null ? Tolerance.DEFAULT : Tolerance.parse(typed);
        } catch (BadInput wrong) {
            throw wrong.at("--tolerance");
        }
    }
}
