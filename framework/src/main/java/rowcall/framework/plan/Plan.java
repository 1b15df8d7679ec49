package rowcall.framework.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Names;
import rowcall.limits.Origin;
import rowcall.limits.table.LimitTable;

/** A plan that has passed every check that needs no station. */
public record Plan(PlanRecord record, Device device, Conditions defaults, List<Row> rows) {
    public List<String> symbols() {
        return rows.stream().map(Row::symbol).toList();
    }

    /** The limits as lines of a limits file. A row whose cases differ in their limits has a line for each. */
    public List<LimitTable.Line> limitLines() {
        List<LimitTable.Line> lines = new ArrayList<>();
        for (Row row : rows) {
            boolean uniform = row.cases().stream().map(row::limitsOf).distinct().count() == 1;
            for (Row.Case one : uniform ? row.cases().subList(0, 1) : row.cases()) {
                lines.add(new LimitTable.Line(
                        uniform ? row.symbol() : key(row, one),
                        row.limitsOf(one),
                        row.position().toString()));
            }
        }
        return lines;
    }

    /** This plan with the lab's own limits in the place of those of the rows that the file names. */
    public Plan withLimits(Path file) {
        Set<String> valid = new LinkedHashSet<>(symbols());
        rows.forEach(row ->
                row.cases().stream().filter(one -> !one.name().isEmpty()).forEach(one -> valid.add(key(row, one))));
        Map<String, LimitTable.Line> lines = new HashMap<>();
        for (LimitTable.Line line : LimitTable.read(file)) {
            try {
                lines.put(Names.find("symbol", line.symbol(), valid), line);
            } catch (BadInput unknown) {
                throw unknown.at(line.where());
            }
        }
        List<Row> changed = rows.stream().map(row -> override(row, lines)).toList();
        return new Plan(
                new PlanRecord(
                        record.name(),
                        record.device(),
                        record.title(),
                        record.checksum(),
                        record.defaults(),
                        changed.stream().map(Row::record).toList(),
                        record.files(),
                        String.valueOf(file.getFileName())),
                device,
                defaults,
                changed);
    }

    private static Row override(Row row, Map<String, LimitTable.Line> lines) {
        RowRecord old = row.record();
        List<RowRecord.Channel> channels = new ArrayList<>(old.channels());
        boolean overridden = false;
        for (Row.Case one : row.cases()) {
            LimitTable.Line line = lines.getOrDefault(key(row, one), lines.get(row.symbol()));
            for (int index = one.firstChannel();
                    line != null
                            && index
                                    < one.firstChannel()
                                            + one.measurement().channels().size();
                    index++) {
                try {
                    channels.set(
                            index,
                            new RowRecord.Channel(
                                    channels.get(index).name(),
                                    line.limits().in(old.unit()),
                                    channels.get(index).datasheet()));
                } catch (BadInput wrongUnit) {
                    throw wrongUnit.at(line.where() + ": " + line.symbol());
                }
                overridden = true;
            }
        }
        return overridden
                ? new Row(
                        new RowRecord(
                                old.number(),
                                old.symbol(),
                                old.name(),
                                old.conditions(),
                                old.method(),
                                Origin.OVERRIDE,
                                old.printed(),
                                old.note(),
                                List.copyOf(channels),
                                old.bin()),
                        row.position(),
                        row.cases())
                : row;
    }

    private static String key(Row row, Row.Case one) {
        return row.symbol() + ":" + one.name();
    }
}
