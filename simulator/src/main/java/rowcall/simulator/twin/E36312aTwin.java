package rowcall.simulator.twin;

import java.util.List;
import java.util.stream.Collectors;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;

/** Keysight E36312A. A command is for the output in its channel list, or else for the selected one. */
final class E36312aTwin extends SupplyTwin {
    E36312aTwin(String name, Bench bench) {
        super(
                name,
                bench,
                "Keysight Technologies,E36312A",
                1000,
                List.of(new Rating(6.18, 5.15), new Rating(25.75, 1.03), new Rating(25.75, 1.03)));
        knob("[SOURce]:VOLTage:[LEVel]:[IMMediate]:[AMPLitude]", volts);
        knob("[SOURce]:CURRent:[LEVel]:[IMMediate]:[AMPLitude]", amps);
        knob("[SOURce]:VOLTage:PROTection:[LEVel]", overVolts);
        knob("[SOURce]:CURRent:PROTection:STATe", overCurrentTrips);
        knob("OUTPut:[STATe]", output);
        command("OUTPut:[STATe]", call -> listed(call).forEach(channel -> turn(output, channel, call.text(0))));
        query(
                "OUTPut:[STATe]?",
                call -> listed(call).stream().map(output::reply).collect(Collectors.joining(",")));
        query("[SOURce]:VOLTage:PROTection:TRIPped?", call -> tripped(channel(call)) ? "1" : "0");
        command("[SOURce]:VOLTage:PROTection:CLEar", call -> clearTrip(channel(call)));
        query(
                "MEASure:[SCALar]:VOLTage:[DC]?",
                call -> Numbers.scientific(delivery(channel(call)).volts(), 6));
        query(
                "MEASure:[SCALar]:CURRent:[DC]?",
                call -> Numbers.scientific(delivery(channel(call)).amps(), 6));
        query("STATus:QUEStionable:INSTrument:ISUMmary#:CONDition?", call -> {
            int channel = super.channel(call);
            return delivery(channel).limiting() ? "+1" : output.on(channel) ? "+2" : "+0";
        });
    }

    @Override
    boolean protects(int channel) {
        return true;
    }

    @Override
    protected int channel(Call call) {
        List<Integer> listed = listed(call);
        if (listed.size() != 1) {
            throw Refusal.illegalValue();
        }
        return listed.get(0);
    }

    private List<Integer> listed(Call call) {
        int last = call.arguments().size() - 1;
        if (last < 0 || !call.text(last).startsWith("(")) {
            return List.of((int) selected.get(1));
        }
        List<Integer> listed = call.channelList(last);
        for (int channel : listed) {
            if (channel < 1 || channel > channels) {
                throw Refusal.outOfRange();
            }
        }
        return listed;
    }
}
