package rowcall.reports.characterization;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Unit;
import rowcall.limits.stats.Sensitivities;
import rowcall.limits.stats.Sensitivities.Observation;

/**
 * How fast one channel of a row moves with one variable, fitted over every corner and part.
 *
 * @param slope in the row's unit for each {@link Variable#per}
 * @param explained R² of the fit, which all the channel's coefficients share
 */
record Coefficient(
        RowRecord row,
        int channel,
        Variable variable,
        Sensitivities.Slope slope,
        OptionalDouble explained,
        int parts,
        int readings) {

    static List<Coefficient> fit(RowRecord row, List<Variable> variables, List<Measurement> measurements) {
        Map<Integer, Map<String, List<Measurement>>> byChannel = new TreeMap<>();
        measurements.stream()
                .filter(Measurement::hasValue)
                .forEach(one -> byChannel
                        .computeIfAbsent(one.channel(), channel -> new LinkedHashMap<>())
                        .computeIfAbsent(one.serial(), serial -> new ArrayList<>())
                        .add(one));
        List<Coefficient> coefficients = new ArrayList<>();
        byChannel.forEach((channel, parts) -> coefficients.addAll(fit(row, channel, variables, parts.values())));
        return coefficients;
    }

    private static List<Coefficient> fit(
            RowRecord row, int channel, List<Variable> variables, Collection<List<Measurement>> parts) {
        // Told by the set points: a chamber's wander about one of them is nothing to fit a slope to.
        List<Variable> moved = variables.stream()
                .filter(variable -> parts.stream().anyMatch(part -> moved(variable, part)))
                .toList();
        int readings = parts.stream().mapToInt(List::size).sum();
        return Sensitivities.fit(parts.stream()
                        .map(part ->
                                part.stream().map(one -> observe(one, moved)).toList())
                        .toList())
                .map(fit -> IntStream.range(0, moved.size())
                        .mapToObj(i -> new Coefficient(
                                row,
                                channel,
                                moved.get(i),
                                fit.slopes().get(i),
                                fit.explained(),
                                parts.size(),
                                readings))
                        .toList())
                .orElse(List.of());
    }

    private static boolean moved(Variable variable, List<Measurement> part) {
        int first = part.get(0).corner().step(variable);
        return part.stream().anyMatch(one -> one.corner().step(variable) != first);
    }

    private static Observation observe(Measurement one, List<Variable> variables) {
        return new Observation(
                variables.stream()
                        .map(variable -> variable.logarithmic() ? Math.log10(one.at(variable)) : one.at(variable))
                        .toList(),
                one.value());
    }

    /** Whether the slope is more than three standard errors from zero, and so is more than noise. */
    boolean standsOut() {
        return Math.abs(slope.value()) > 3 * slope.standardError().orElse(Double.POSITIVE_INFINITY);
    }

    String channelName() {
        return row.channels().get(channel).name();
    }

    /** The slope's unit: {@code V/°C}. */
    String unit() {
        return per(row.unit());
    }

    private String per(Unit unit) {
        return (unit.symbol().isEmpty() ? "1" : unit.symbol()) + "/" + variable.per();
    }

    /** For people, with the standard error and a prefix to suit: {@code 2 ± 0.013 mV/°C}. */
    @Override
    public String toString() {
        double error = slope.standardError().orElse(0);
        Unit unit = Units.unitFor(Math.max(Math.abs(slope.value()), error), row.unit());
        // A ratio takes no prefix, and would be printed with a row of zeros.
        boolean ppm = unit.symbol().isEmpty() && Math.max(Math.abs(slope.value()), error) < 0.01;
        double value = unit.fromBase(row.unit().toBase(slope.value())) * (ppm ? 1e6 : 1);
        double doubt = unit.fromBase(row.unit().toBase(error)) * (ppm ? 1e6 : 1);
        double larger = Math.max(Math.abs(value), doubt);
        int decimals = larger == 0 ? 0 : 2 - (int) Math.floor(Math.log10(larger) + 1e-3);
        String shownDoubt = round(doubt, decimals);
        // A true minus sign, which no spreadsheet takes for the start of a formula.
        return round(value, decimals).replace('-', '−') + (shownDoubt.equals("0") ? "" : " ± " + shownDoubt) + " "
                + (ppm ? "ppm/" + variable.per() : unit.symbol().isEmpty() ? "per " + variable.per() : per(unit));
    }

    private static String round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
