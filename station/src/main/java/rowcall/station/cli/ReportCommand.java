package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.result.LotResults;
import rowcall.framework.store.Store;
import rowcall.reports.Reports;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Labels;

@Command(
        name = "report",
        description = "Writes a lot's reports again from the store, or one part's certificate.",
        footer = {"  rowcall report --lot L42 --out L42", "  rowcall report --lot L42 --serial 0007 --out certificate"})
final class ReportCommand extends Subcommand {
    @Option(names = "--lot", required = true, paramLabel = "ID", description = "The lot; 'rowcall lots' lists them.")
    private String lot = "";

    @Option(names = "--serial", paramLabel = "S", description = "Write this part's certificate instead.")
    private @Nullable String serial;

    @Mixin
    private OutOption out = new OutOption();

    @Mixin
    private StoreOption db = new StoreOption();

    @Mixin
    private CpkOption cpk = new CpkOption();

    @Override
    ExitStatus run() {
        try (Store store = db.openExisting()) {
            LotResults results = store.results(Labels.required("lot id", lot));
            Path folder = out.prepare(lot);
            try {
                return terminal()
                        .tell(
                                serial == null
                                        ? Reports.write(results, folder, cpk.target())
                                        : Reports.writeCertificate(results, Labels.required("serial", serial), folder));
            } finally {
                out.discard(folder);
            }
        }
    }
}
