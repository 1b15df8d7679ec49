package rowcall.simulator.board;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import rowcall.simulator.signal.Line;

/** Writes a layout as a station file's wiring sections. */
final class Wiring {
    private static final List<Integer> LOSS_MEGAHERTZ = List.of(1, 50, 100, 150, 200, 300, 400);

    private final StringBuilder text = new StringBuilder();
    private final int perSlot;

    private Wiring(int perSlot) {
        this.perSlot = perSlot;
    }

    static String of(Layout layout, int perSlot) {
        return new Wiring(perSlot).write(layout);
    }

    private String write(Layout layout) {
        layout.trigger().ifPresent(port -> text.append("trigger: {from: " + port + "}\n"));
        text.append("supplies:\n");
        layout.rails().forEach(rail -> text.append("  " + rail.pin() + ": {from: " + rail.port() + "}\n"));
        text.append("drives:\n");
        for (Layout.Drive drive : layout.drives()) {
            text.append("  - {pin: " + drive.pin() + ", from: " + drive.port());
            ohms("through", drive.through());
            entry("draws", drive.draws() * 1e3, 0, " mA");
            finish(drive.close(), drive.line());
        }
        text.append("probes:\n");
        for (Layout.Probe probe : layout.probes()) {
            text.append("  - {pin: " + probe.pin() + ", to: " + probe.port());
            entry("ratio", probe.ratio(), 1, "");
            ohms("termination", probe.port().equals(Layout.METER) ? 0 : SocketBoard.LINE_OHMS);
            ohms("shunt", probe.shunt());
            finish(probe.close(), probe.line());
        }
        return text.toString();
    }

    private void finish(List<Relay> close, Line line) {
        if (!close.isEmpty()) {
            text.append(", close: ")
                    .append(close.stream()
                            .map(relay -> relay.slot() * perSlot + relay.number())
                            .toList());
        }
        entry("gain", line.gain(), 1, "");
        entry("delay", line.delay() * 1e9, 0, " ns");
        if (line.decibelsPerHertz() > 0) {
            text.append(LOSS_MEGAHERTZ.stream()
                    .map(megahertz -> megahertz + " MHz: " + plain(line.loss(megahertz * 1e6)) + " dB")
                    .collect(Collectors.joining(", ", ", loss: {", "}")));
        }
        text.append("}\n");
    }

    private void ohms(String key, double ohms) {
        entry(key, ohms < 1000 ? ohms : ohms / 1000, 0, ohms < 1000 ? " Ω" : " kΩ");
    }

    private void entry(String key, double value, double usual, String unit) {
        if (value != usual) {
            text.append(", " + key + ": " + plain(value) + unit);
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }
}
