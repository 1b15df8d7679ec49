package rowcall.framework.plan;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rowcall.framework.device.Device;
import rowcall.framework.device.DeviceReader;
import rowcall.framework.device.Setting;
import rowcall.framework.method.Arguments;
import rowcall.framework.result.Bin;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.framework.yaml.Node;

/** Checks a whole plan, reading each row after the rows that it is derived from. */
final class PlanReader {
    private static final int LONGEST_DERIVATION = 32;
    private static final int HIGHEST_BIN = 32767;

    private final Lineage lineage;
    private final Node plan;
    private final Device device;
    private final Setting defaults;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Row> rows = new HashMap<>();
    private final List<String> reading = new ArrayList<>();
    private final Map<String, Bin> bins = new HashMap<>();
    private final RowReader rowReader;

    PlanReader(Lineage lineage) {
        this.lineage = lineage;
        this.plan = lineage.plan();
        this.device = DeviceReader.read(lineage.device());
        this.defaults = Setting.idle(device).with(plan.require("defaults").allow(Setting.KEYS), device);
        this.rowReader = new RowReader(device, defaults.asDefaults(), plan.entries("setups"), this::other);
    }

    Plan read() {
        if (defaults.conditions().supplies().isEmpty()) {
            throw plan.require("defaults").error("no supply is on. Give the usual voltages under 'supplies'.");
        }
        for (String rail : device.rails().keySet()) {
            if (!defaults.touches().contains(rail)) {
                throw plan.require("defaults")
                        .error(
                                "the supply " + rail
                                        + " is left out, so signals would reach a part without it. Give its usual voltage, or 'off', under 'supplies'.");
            }
        }
        for (Node row : plan.items("rows")) {
            nodes.put(row.require("symbol").text(), row);
            numbers.put(row.require("symbol").text(), nodes.size());
        }
        if (nodes.isEmpty()) {
            throw plan.require("rows").error("the plan has no rows. Add the datasheet's under 'rows'.");
        }
        plan.items("bins").forEach(this::bin);
        List<Row> all = nodes.keySet().stream().map(this::row).toList();
        PlanRecord record = new PlanRecord(
                lineage.name(),
                device.name(),
                plan.text("title", device.title()),
                checksum(),
                String.join(", ", defaults.phrases()),
                all.stream().map(Row::record).toList(),
                lineage.files(),
                "");
        return new Plan(record, device, defaults.conditions(), all);
    }

    private Row row(String symbol) {
        Row row = rows.get(symbol);
        if (row == null) {
            reading.add(symbol);
            row = rowReader.read(
                    Objects.requireNonNull(nodes.get(symbol)),
                    Objects.requireNonNull(numbers.get(symbol)),
                    bins.getOrDefault(symbol, Bin.FAIL));
            reading.remove(symbol);
            rows.put(symbol, row);
        }
        return row;
    }

    private Arguments.OtherRow other(Node name) {
        String symbol = name.name("row", nodes.keySet());
        if (reading.contains(symbol)) {
            throw name.error("rows depend on each other in a cycle: "
                    + String.join(" → ", reading.subList(reading.indexOf(symbol), reading.size())) + " → " + symbol
                    + ". Make one of them a measurement.");
        }
        if (reading.size() > LONGEST_DERIVATION) {
            throw name.error(
                    "more than " + LONGEST_DERIVATION + " rows are derived one from another. Shorten the chain.");
        }
        RowRecord record = row(symbol).record();
        return new Arguments.OtherRow(
                symbol,
                record.channels().stream().map(RowRecord.Channel::name).toList(),
                record.unit().dimension());
    }

    private void bin(Node node) {
        node.allow("hard", "soft", "name", "rows");
        Bin bin = new Bin(
                binNumber(node.require("hard")),
                binNumber(node.require("soft")),
                node.require("name").text());
        if (bins.values().stream().anyMatch(other -> other.soft() == bin.soft() && !other.equals(bin))) {
            throw node.error("soft bin " + bin.soft() + " is used twice. Give each its own number.");
        }
        RowList.select(node.require("rows").items(), List.copyOf(nodes.keySet()))
                .forEach(symbol -> bins.putIfAbsent(symbol, bin));
    }

    private static int binNumber(Node node) {
        if (node.code() <= Bin.FAIL.hard() || node.code() > HIGHEST_BIN) {
            throw node.error("bins 0 to 3 are Rowcall's own. Use a number from 4 to " + HIGHEST_BIN + ".");
        }
        return node.code();
    }

    private String checksum() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            lineage.files().values().forEach(text -> digest.update(text.getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }
}
