package rowcall.simulator.twin;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Refusal;
import rowcall.simulator.scpi.Twin;

/** A Keysight switch mainframe with three modules of 20 independent relays: closing one opens no other. */
final class SwitchTwin extends Twin {
    private static final int MODULES = 3;
    private static final int RELAYS = 20;

    private final int perSlot;
    private final Set<Integer> closed = new TreeSet<>();

    SwitchTwin(String name, Bench bench, String model, String module, int slots, int perSlot) {
        super(name, bench, "Keysight Technologies," + model, 1);
        this.perSlot = perSlot;
        scpiCommands();
        command("ROUTe:CLOSe", call -> relays(call).forEach(relay -> move(relay, true)));
        command("ROUTe:OPEN", call -> relays(call).forEach(relay -> move(relay, false)));
        query("ROUTe:CLOSe?", call -> states(call, true));
        query("ROUTe:OPEN?", call -> states(call, false));
        query("SYSTem:CTYPe?", call -> {
            int given = call.whole(0, 1, slots * perSlot);
            int slot = given < perSlot ? given : given / perSlot;
            return "Keysight Technologies," + (slot <= MODULES ? module + ",0,SIMULATED" : "0,0,0");
        });
    }

    private List<Integer> relays(Call call) {
        List<Integer> relays = call.channelList(0);
        for (int relay : relays) {
            if (relay / perSlot < 1 || relay / perSlot > MODULES || relay % perSlot < 1 || relay % perSlot > RELAYS) {
                throw new Refusal(112, "Channel list: channel number out of range");
            }
        }
        return relays;
    }

    private String states(Call call, boolean close) {
        StringJoiner states = new StringJoiner(",");
        relays(call).forEach(relay -> states.add(closed.contains(relay) == close ? "1" : "0"));
        return states.toString();
    }

    private void move(int relay, boolean close) {
        if (close ? closed.add(relay) : closed.remove(relay)) {
            bench.clock().relay();
            bench.circuit().relay(relay / perSlot, relay % perSlot, close);
        }
    }

    @Override
    protected void reset() {
        List.copyOf(closed).forEach(relay -> move(relay, false));
    }
}
