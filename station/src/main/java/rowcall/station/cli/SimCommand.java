package rowcall.station.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.limits.BadInput;
import rowcall.simulator.Simulator;
import rowcall.simulator.board.Boards;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "sim",
        description = "Serves the simulator's instruments over TCP until it is interrupted.",
        footer = {"  rowcall sim M52745SP --station-out sim.yaml &", "  rowcall run M52745SP --station sim.yaml"})
final class SimCommand extends Subcommand {
    @Mixin
    private PlanArgument plan = new PlanArgument();

    @Option(
            names = "--station-out",
            paramLabel = "FILE",
            description = "Gets the instruments' station file, once all of them listen.")
    private @Nullable Path stationFile;

    @Mixin
    private SimulatorOptions simulator = new SimulatorOptions();

    @Option(names = "--list", description = "List what --sim can set, and serve nothing.")
    private boolean list;

    @Option(names = "--protocol", paramLabel = "NAME", description = "socket, vxi11 or hislip; socket unless given.")
    private Protocol protocol = Protocol.SOCKET;

    @Option(
            names = "--instruments",
            paramLabel = "SET",
            description = "Whose instruments to imitate: ${COMPLETION-CANDIDATES}; the first unless given.")
    private Lineup lineup = Lineup.REFERENCE;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "An address other than loopback. Anyone who reaches it can drive the instruments.")
    private InetAddress address = InetAddress.getLoopbackAddress();

    @Override
    ExitStatus run() throws IOException {
        String device = plan.open().device().name();
        Rack rack = rack(device);
        if (list) {
            TextTable table = new TextTable("Name", "Nominal", "Unit", "Meaning");
            Boards.parameters(device).forEach(one -> table.add(one.name(), one.nominal(), one.unit(), one.meaning()));
            table.print(terminal());
            return ExitStatus.PASSED;
        }
        if (stationFile == null) {
            throw new BadInput("say where the station file is to go, with --station-out FILE; or give --list.");
        }
        try (InstrumentServer server = InstrumentServer.start(rack.endpoints(), protocol, address)) {
            interruption().onStop(() -> {});
            WholeFile.write("--station-out", stationFile, out -> out.append(rack.station(server.addresses())));
            TextTable table = new TextTable("Instrument", "Address");
            server.addresses().forEach(table::add);
            table.print(terminal());
            terminal().say("Serving a simulated " + device + " as " + stationFile + ". Ctrl-C stops it.");
            interruption().await();
        }
        return ExitStatus.PASSED;
    }

    private Rack rack(String device) {
        try {
            return new Simulator()
                    .rack(device, simulator.seed(), simulator.parameters(), lineup)
                    .orElseThrow(() -> new BadInput("the simulator has no model of " + device
                            + ". Test it on instruments, with 'rowcall run --station FILE'."));
        } catch (IllegalArgumentException wrong) {
            throw new BadInput(String.valueOf(wrong.getMessage())).at("--sim");
        }
    }
}
