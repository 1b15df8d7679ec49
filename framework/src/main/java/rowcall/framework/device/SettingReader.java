package rowcall.framework.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowcall.framework.yaml.Node;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Names;
import rowcall.limits.Quantity;

/** Reads one layer of conditions. */
final class SettingReader {
    private static final Pattern THROUGH = Pattern.compile("(?i)(.+) through (.+)");
    private static final double LONGEST_WAIT = 24 * 3600;

    private final Device device;
    private final Knobs knobs;
    private final Setting base;
    private final Set<String> touches;
    private final List<String> phrases;
    private Conditions conditions;
    private @Nullable String stimulus;
    private @Nullable BadInput complaint;

    SettingReader(Device device, Setting base) {
        this.device = device;
        this.knobs = new Knobs(device);
        this.base = base;
        this.touches = new HashSet<>(base.touches());
        this.phrases = new ArrayList<>(base.phrases());
        this.conditions = base.conditions();
    }

    Setting read(Node layer) {
        layer.entries("supplies").forEach(this::supply);
        layer.entries("inputs").forEach(this::input);
        layer.entries("bus").forEach((name, code) -> turn(code.placed(() -> knobs.code(name)), code));
        layer.entries("set").forEach((name, value) -> turn(value.placed(() -> knobs.find(name, conditions)), value));
        layer.get("temperature").ifPresent(value -> turn(knobs.temperature(), value));
        conditions = conditions.withWaits(
                seconds(layer, "settle", conditions.settle()), seconds(layer, "soak", conditions.soak()));
        if (complaint != null) {
            throw complaint;
        }
        return new Setting(conditions, touches, phrases, stimulus != null ? stimulus : base.stimulus());
    }

    private static double seconds(Node layer, String key, double otherwise) {
        double seconds = layer.quantity(key, Dimension.TIME, otherwise);
        if (seconds < 0 || seconds > LONGEST_WAIT) {
            throw layer.require(key).error("'" + key + "' must be from 0 s to a day.");
        }
        return seconds;
    }

    private void supply(String typed, Node value) {
        String rail =
                value.placed(() -> Names.find("supply", typed, device.rails().keySet()));
        if (!value.text().equalsIgnoreCase("off")) {
            turn(knobs.supply(rail), value);
            return;
        }
        // A signal into an unpowered part can harm it, so only inputs given from here on are applied.
        touches.addAll(conditions.inputs().keySet());
        conditions = conditions.withSupply(rail, null).withoutInputs();
        record(Set.of(rail), rail + " off", value);
    }

    private void input(String typed, Node value) {
        List<String> pins = value.placed(() -> device.pinsOf(typed));
        Optional<Stimulus> given = value.parse(this::stimulus);
        for (String pin : pins) {
            conditions = conditions.withInput(pin, given.orElse(null));
        }
        if (stimulus == null && given.orElse(null) instanceof Signal) {
            stimulus = pins.get(0);
        }
        record(Set.copyOf(pins), typed + "=" + value.text(), value);
    }

    private Optional<Stimulus> stimulus(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        if (text.equalsIgnoreCase("off")
                && conditions.signals().keySet().stream().noneMatch(text::equalsIgnoreCase)) {
            throw new BadInput("an input cannot be 'off'. Write '0 V' to hold it low, or 'none' to leave it undriven.");
        }
        if (Character.isLetter(text.charAt(0))) {
            return Optional.ofNullable(conditions
                    .signals()
                    .get(Names.find("signal", text, conditions.signals().keySet())));
        }
        Matcher through = THROUGH.matcher(text);
        if (through.matches()) {
            return Optional.of(new Stimulus.Level(
                    Quantity.parse(through.group(1), Dimension.VOLTAGE),
                    Quantity.parse(through.group(2), Dimension.RESISTANCE)));
        }
        Quantity quantity = Quantity.parse(text);
        return Optional.of(
                quantity.dimension() == Dimension.CURRENT
                        ? new Stimulus.Load(quantity.value())
                        : new Stimulus.Level(Quantity.parse(text, Dimension.VOLTAGE), 0));
    }

    private void turn(Knob knob, Node value) {
        double number = value.parse(knob::parse);
        conditions = knob.set(conditions, number);
        record(knob.touches(), knob.name() + "=" + knob.format(number), value);
    }

    /** Keeps the line at which the conditions went wrong, unless a later line of the layer puts them right. */
    private void record(Set<String> touched, String phrase, Node line) {
        touches.addAll(touched);
        phrases.add(phrase);
        try {
            device.check(conditions);
            complaint = null;
        } catch (BadInput wrong) {
            complaint = complaint != null ? complaint : wrong.at(line.position().toString());
        }
    }
}
