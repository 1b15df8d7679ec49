package rowcall.station.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.store.Store;
import rowcall.reports.Reports;
import rowcall.reports.characterization.GaugeReport;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Labels;

@Command(
        name = "gauge",
        description = "Works out repeatability and gauge R&R from parts that a lot has tested more than once.",
        footer = {
            "  rowcall run M52745SP --lot G1 --serial={1..5} --repeat 3 --operator A",
            "  rowcall run M52745SP --lot G1 --serial={1..5} --repeat 3 --operator B",
            "  rowcall gauge --lot G1"
        })
final class GaugeCommand extends Subcommand {
    @Option(names = "--lot", required = true, paramLabel = "ID", description = "The lot; 'rowcall lots' lists them.")
    private String lot = "";

    @Mixin
    private OutOption out = new OutOption();

    @Mixin
    private StoreOption db = new StoreOption();

    @Override
    ExitStatus run() {
        try (Store store = db.openExisting()) {
            GaugeReport gauge = GaugeReport.of(store.results(Labels.required("lot id", lot)));
            terminal().say(gauge.text().stripTrailing());
            return terminal().tell(Reports.writeGauge(gauge, out.prepare(lot)));
        }
    }
}
