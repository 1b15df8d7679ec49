package rowcall.station.cli;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Sweep;
import rowcall.framework.store.Store;
import rowcall.limits.BadInput;
import rowcall.station.lot.ExitStatus;
import rowcall.station.web.Offer;
import rowcall.station.web.OperatorPage;

@Command(
        name = "serve",
        description = "Serves the operator page and its JSON API until it is interrupted.",
        footer = {"  rowcall serve", "  rowcall serve M52745SP --station bench.yaml --db inspection.db"})
final class ServeCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(
            paramLabel = "PLAN",
            description = "The plans to offer; unless given, the bundled ones that suit the station.")
    private List<String> plans = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "8080 unless given; 0 takes a free one.")
    private int port = 8080;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "An address or name other than loopback. It needs a token in ROWCALL_TOKEN.")
    private InetAddress address = InetAddress.getLoopbackAddress();

    @Mixin
    private BenchOptions bench = new BenchOptions();

    @Mixin
    private StoreOption db = new StoreOption();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private LimitsOption limits = new LimitsOption();

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Override
    ExitStatus run() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInput("--port " + port + ": give a number from 0 to " + HIGHEST_PORT + ".");
        }
        List<Offer> offers =
                plans.isEmpty() ? bundled() : plans.stream().map(this::offer).toList();
        String token =
                Objects.requireNonNullElse(System.getenv("ROWCALL_TOKEN"), "").strip();
        OperatorPage page;
        try (Store store = db.open()) {
            page = new OperatorPage(new InetSocketAddress(address, port), token, store, offers);
            try (page) {
                // From here on, a signal waits for the bench to be made safe.
                interruption().onStop(() -> {});
                page.start();
                page.unconfirmed().forEach(terminal()::warn);
                terminal().say("The operator page is at " + page.url() + " (Ctrl-C stops it).");
                interruption().await();
            }
        }
        page.unconfirmed().forEach(terminal()::warn);
        return page.unconfirmed().isEmpty() && !page.cutAPartShort() ? ExitStatus.PASSED : ExitStatus.ERROR;
    }

    /** A station is wired for some devices only, and options name the rows of some plans only. */
    private List<Offer> bundled() {
        List<Offer> offers = new ArrayList<>();
        Map<String, BadInput> unsuited = new LinkedHashMap<>();
        for (String name : Plans.bundled()) {
            try {
                offers.add(offer(name));
            } catch (BadInput reason) {
                unsuited.put(name, reason);
            }
        }
        if (offers.isEmpty()) {
            throw unsuited.values().iterator().next();
        }
        unsuited.forEach((name, reason) -> terminal().warn(name + " is not offered: " + reason.getMessage()));
        return offers;
    }

    private Offer offer(String name) {
        Plan plan = limits.applyTo(Plans.open(name), terminal());
        return bench.offer(judging.program(plan, rows.selection(), Sweep.NONE), terminal());
    }
}
