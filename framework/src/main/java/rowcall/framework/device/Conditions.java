package rowcall.framework.device;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;

/**
 * Everything that the bench holds steady for a measurement.
 *
 * @param supplies volts by rail; a rail that is absent is off
 * @param inputs by pin; a pin that is absent has no signal
 * @param signals the device's signals as changed so far, for inputs that are yet to be given one
 * @param codes by field; a field that is absent keeps its register's initial bits
 * @param settle seconds to wait after a change, before measuring
 * @param soak seconds to wait once the chamber has reached a new temperature
 */
public record Conditions(
        Map<String, Double> supplies,
        Map<String, Stimulus> inputs,
        Map<String, Signal> signals,
        Map<String, Integer> codes,
        double temperature,
        double settle,
        double soak) {
    /** The datasheets' 25 °C, at which a part is handled and no chamber is needed. */
    public static final double AMBIENT = 25;

    private static final double USUAL_SOAK = 60;

    /** Nothing powered, nothing applied. */
    public static Conditions idle(Device device) {
        return new Conditions(Map.of(), Map.of(), device.signals(), Map.of(), AMBIENT, 0, USUAL_SOAK);
    }

    /** The signal on a pin that is known to have one. */
    public Signal signalOn(String pin) {
        if (inputs.get(pin) instanceof Signal signal) {
            return signal;
        }
        throw new BadInput(pin + " has no signal here. Give it one under 'inputs'.");
    }

    /** Whether the signal of this name is on any pin. */
    public boolean applies(String signal) {
        return inputs.values().stream()
                .anyMatch(input -> input instanceof Signal one && one.name().equals(signal));
    }

    /** The pulse signals that are applied. */
    public List<Signal> pulses() {
        List<Signal> pulses = new ArrayList<>();
        for (Stimulus stimulus : inputs.values()) {
            if (stimulus instanceof Signal signal && !signal.sine()) {
                pulses.add(signal);
            }
        }
        return pulses;
    }

    Conditions withSupply(String rail, @Nullable Double volts) {
        return new Conditions(put(supplies, rail, volts), inputs, signals, codes, temperature, settle, soak);
    }

    Conditions withInput(String pin, @Nullable Stimulus stimulus) {
        return new Conditions(supplies, put(inputs, pin, stimulus), signals, codes, temperature, settle, soak);
    }

    Conditions withoutInputs() {
        return new Conditions(supplies, Map.of(), signals, codes, temperature, settle, soak);
    }

    Conditions withSignal(Signal signal) {
        return new Conditions(supplies, inputs, put(signals, signal.name(), signal), codes, temperature, settle, soak);
    }

    Conditions withCode(String field, int code) {
        return new Conditions(supplies, inputs, signals, put(codes, field, code), temperature, settle, soak);
    }

    Conditions withTemperature(double celsius) {
        return new Conditions(supplies, inputs, signals, codes, celsius, settle, soak);
    }

    Conditions withWaits(double settleSeconds, double soakSeconds) {
        return new Conditions(supplies, inputs, signals, codes, temperature, settleSeconds, soakSeconds);
    }

    private static <T> Map<String, T> put(Map<String, T> map, String key, @Nullable T value) {
        Map<String, T> changed = new LinkedHashMap<>(map);
        if (value == null) {
            changed.remove(key);
        } else {
            changed.put(key, value);
        }
        return Collections.unmodifiableMap(changed);
    }
}
