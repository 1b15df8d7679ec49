package rowcall.framework.bench;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.device.Stimulus;
import rowcall.framework.method.View;
import rowcall.framework.plan.Survey;
import rowcall.framework.waveform.Levels;
import rowcall.framework.waveform.Sine;
import rowcall.framework.waveform.Span;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.Quantity;

/**
 * Before a row fails a part, looks for a fault of the bench that would explain it: an input that does not reach its
 * pin, or a scope and a meter that disagree about an output. It can use only the probes that the station has.
 */
final class Witness {
    private static final double INPUT_TOLERANCE = 0.2;
    private static final double NOISE = 0.03;
    private static final double AGREEMENT = 0.3;
    private static final double DC_SPAN = 100e-6;

    private final Probes probes;

    Witness(Probes probes) {
        this.probes = probes;
    }

    /** The conditions must be on the bench. */
    void examine(Conditions at, Collection<String> measured) {
        at.inputs().forEach((pin, stimulus) -> {
            if (probes.has(Survey.Sense.SCOPE, pin)) {
                input(at.inputs(), pin, INPUT_TOLERANCE).ifPresent(Witness::blameBench);
            }
        });
        List<Signal> signals = at.inputs().values().stream()
                .filter(Signal.class::isInstance)
                .map(Signal.class::cast)
                .toList();
        // One period stands for the meter's mean only where all signals share it.
        if (signals.stream().map(Signal::period).distinct().count() <= 1) {
            View view = signals.isEmpty() ? View.of(0, DC_SPAN) : View.of(signals.get(0));
            measured.stream()
                    .filter(pin -> probes.has(Survey.Sense.SCOPE, pin) && probes.has(Survey.Sense.VOLTS, pin))
                    .forEach(pin -> output(at, pin, view));
        }
    }

    /** What is wrong with the input that a pin's probe sees, if anything is. */
    Optional<String> input(Map<String, Stimulus> inputs, String pin, double tolerance) {
        Stimulus stimulus = inputs.get(pin);
        double wanted;
        double seen;
        if (stimulus instanceof Signal signal && signal.sine()) {
            wanted = signal.get(Parameter.AMPLITUDE);
            seen = Sine.fit(probes.wide(inputs, List.of(pin), View.of(signal)).get(0), signal.get(Parameter.FREQUENCY))
                    .peakToPeak();
        } else if (stimulus instanceof Signal signal) {
            Signal.Plateau plateau = Collections.max(
                    signal.plateaus(),
                    Comparator.comparingDouble(one -> Math.abs(one.volts() - signal.get(Parameter.LOW))));
            double quarter = (plateau.end() - plateau.start()) / 4;
            Span middle = new Span(plateau.start() + quarter, plateau.end() - quarter);
            wanted = plateau.volts();
            seen = Levels.during(
                    probes.wide(inputs, List.of(pin), View.of(middle.start(), middle.length()))
                            .get(0),
                    List.of(middle));
        } else if (stimulus instanceof Stimulus.Level level && level.ohms() == 0) {
            wanted = level.volts();
            seen = Levels.mean(
                    probes.wide(inputs, List.of(pin), View.of(0, DC_SPAN)).get(0), new Span(0, DC_SPAN));
        } else {
            return Optional.empty();
        }
        return Math.abs(seen - wanted) <= Math.max(NOISE, tolerance * Math.abs(wanted))
                ? Optional.empty()
                : Optional.of(pin + " gets " + volts(seen) + " where it should get " + volts(wanted));
    }

    private void output(Conditions at, String pin, View view) {
        double scope = Levels.mean(probes.wide(at.inputs(), List.of(pin), view).get(0), new Span(0, view.span()));
        double meter = probes.volts(pin);
        if (Math.abs(scope - meter) > AGREEMENT + 0.05 * Math.abs(meter)) {
            blameBench("at " + pin + " the scope sees " + volts(scope) + " and the meter " + volts(meter));
        }
    }

    private static void blameBench(String finding) {
        throw new InstrumentException(finding + ". Check the cables and relays with 'rowcall check'.");
    }

    private static String volts(double volts) {
        return Quantity.plain(Math.rint(volts * 100) / 100, 3) + " V";
    }
}
