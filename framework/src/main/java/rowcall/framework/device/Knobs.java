package rowcall.framework.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowcall.limits.Dimension;
import rowcall.limits.Names;

/** Finds a device's knobs by name. */
public final class Knobs {
    static final String TEMPERATURE = "temperature";

    private final Device device;

    public Knobs(Device device) {
        this.device = device;
    }

    /** The knob of this name. What a pin's name means depends on what the conditions put on that pin. */
    public Knob find(String typed, Conditions at) {
        List<String> valid = new ArrayList<>(List.of(TEMPERATURE));
        valid.addAll(device.rails().keySet());
        valid.addAll(device.fieldGroups().keySet());
        device.signals().values().forEach(signal -> valid.addAll(parameterNames(signal.name(), signal)));
        Stream.concat(device.groups().keySet().stream(), device.pins().keySet().stream())
                .forEach(owner -> {
                    Stimulus stimulus = at.inputs().get(device.pinsOf(owner).get(0));
                    if (stimulus != null) {
                        valid.addAll(
                                stimulus instanceof Signal signal ? parameterNames(owner, signal) : List.of(owner));
                    }
                });
        String name = Names.find("condition", typed, valid);
        if (name.equals(TEMPERATURE)) {
            return temperature();
        }
        if (device.rails().containsKey(name)) {
            return supply(name);
        }
        if (device.fieldGroups().containsKey(name)) {
            return code(name);
        }
        int dot = name.indexOf('.');
        if (dot < 0) {
            return level(name, at);
        }
        Parameter parameter =
                Parameter.valueOf(name.substring(dot + 1).replace('-', '_').toUpperCase(Locale.ROOT));
        return parameter(name.substring(0, dot), parameter, at);
    }

    private static List<String> parameterNames(String owner, Signal signal) {
        return signal.values().keySet().stream()
                .map(parameter -> owner + "." + parameter.label())
                .toList();
    }

    Knob temperature() {
        return new Knob(
                TEMPERATURE,
                Dimension.TEMPERATURE,
                Set.of(TEMPERATURE),
                List.of(),
                Conditions::temperature,
                Conditions::withTemperature);
    }

    Knob supply(String rail) {
        return new Knob(
                rail,
                Dimension.VOLTAGE,
                Set.of(rail),
                List.of(),
                at -> at.supplies().getOrDefault(rail, 0.0),
                (at, volts) -> at.withSupply(rail, volts));
    }

    /** The knob of a register, a field or a group of them. */
    public Knob code(String typed) {
        String name = Names.find("register", typed, device.fieldGroups().keySet());
        List<Device.Field> fields = Objects.requireNonNull(device.fieldGroups().get(name));
        Device.Field first = fields.get(0);
        int initial = device.registers().stream()
                .filter(register -> register.fields().contains(first))
                .mapToInt(register -> (register.initial() >> first.shift()) & first.largest())
                .findFirst()
                .orElseThrow();
        Set<String> touches = fields.stream().map(Device.Field::name).collect(Collectors.toSet());
        return new Knob(
                name,
                Dimension.RATIO,
                touches,
                fields,
                at -> at.codes().getOrDefault(first.name(), initial),
                (at, code) -> {
                    Conditions changed = at;
                    for (Device.Field field : fields) {
                        changed = changed.withCode(field.name(), code.intValue());
                    }
                    return changed;
                });
    }

    private Knob level(String owner, Conditions known) {
        List<String> pins = device.pinsOf(owner);
        Stimulus kind = Objects.requireNonNull(known.inputs().get(pins.get(0)));
        return new Knob(
                owner,
                kind instanceof Stimulus.Load ? Dimension.CURRENT : Dimension.VOLTAGE,
                Set.copyOf(pins),
                List.of(),
                at -> at.inputs().getOrDefault(pins.get(0), kind).highest(),
                (at, value) -> {
                    Conditions changed = at;
                    for (String pin : pins) {
                        changed = changed.withInput(
                                pin,
                                kind instanceof Stimulus.Level level
                                        ? new Stimulus.Level(value, level.ohms())
                                        : new Stimulus.Load(value));
                    }
                    return changed;
                });
    }

    /** A signal's parameter changes wherever that signal goes; a pin's changes on that pin alone. */
    private Knob parameter(String owner, Parameter parameter, Conditions known) {
        boolean everywhere = device.signals().containsKey(owner);
        List<String> pins = everywhere ? List.copyOf(device.pins().keySet()) : device.pinsOf(owner);
        Function<Conditions, Signal> current =
                at -> everywhere ? Objects.requireNonNull(at.signals().get(owner)) : at.signalOn(pins.get(0));
        String signal = current.apply(known).name();
        return new Knob(
                owner + "." + parameter.label(),
                parameter.dimension(),
                Set.of(signal + "." + parameter.label()),
                List.of(),
                at -> current.apply(at).get(parameter),
                (at, value) -> {
                    Conditions changed =
                            everywhere ? at.withSignal(current.apply(at).with(parameter, value)) : at;
                    for (String pin : pins) {
                        if (at.inputs().get(pin) instanceof Signal applied
                                && applied.name().equals(signal)) {
                            changed = changed.withInput(pin, applied.with(parameter, value));
                        }
                    }
                    return changed;
                });
    }
}
