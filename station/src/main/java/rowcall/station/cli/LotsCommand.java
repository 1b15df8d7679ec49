package rowcall.station.cli;

import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rowcall.framework.store.Store;
import rowcall.reports.content.Figures;
import rowcall.station.lot.ExitStatus;

@Command(name = "lots", description = "Lists the stored lots, the latest first.", footer = "  rowcall lots Acme")
final class LotsCommand extends Subcommand {
    private static final int MOST = 10_000;

    @Parameters(
            arity = "0..1",
            paramLabel = "TEXT",
            description = "Part of a lot's id, plan, supplier or date code, or a whole serial.")
    private String search = "";

    @Mixin
    private StoreOption db = new StoreOption();

    @Override
    ExitStatus run() {
        try (Store store = db.openExisting()) {
            TextTable table = new TextTable(
                    "Lot", "Kind", "Plan", "Supplier", "Last tested", "Parts", "Passed", "Marginal", "Failed", "");
            var lots = store.lots(search, MOST);
            lots.forEach(lot -> table.add(
                    lot.id(),
                    lot.kind().name().toLowerCase(Locale.ROOT),
                    lot.plan(),
                    lot.supplier(),
                    Figures.time(lot.last()),
                    Integer.toString(lot.parts()),
                    Integer.toString(lot.passed()),
                    Integer.toString(lot.marginal()),
                    Integer.toString(lot.failed()),
                    lot.simulated() ? "SIMULATED" : ""));
            table.print(terminal());
            if (lots.size() == MOST) {
                terminal().warn("only the latest " + MOST + " lots are shown. Search for an earlier one.");
            }
            return ExitStatus.PASSED;
        }
    }
}
