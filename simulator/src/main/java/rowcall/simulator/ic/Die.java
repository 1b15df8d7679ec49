package rowcall.simulator.ic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One part's parameters. A model declares each where it uses it, and the die answers with the user's setting or a draw.
 * A draw depends on the seed, the serial number and the parameter's name alone, so no part affects another, and a new
 * parameter leaves the old ones as they were.
 */
public final class Die {
    /** The choice that means no fault. */
    public static final String NONE = "none";

    private static final double DEFECTIVE = 0.03;

    private final boolean nominal;
    private final long identity;
    private final Settings settings;
    private final List<Supplier<Parameter>> declared = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** An empty serial number is the nominal part. */
    public Die(long seed, String serial, Settings settings, List<String> defects) {
        nominal = serial.isEmpty();
        identity = mix(seed, serial);
        SplittableRandom luck = new SplittableRandom(identity);
        this.settings = !nominal && luck.nextDouble() < DEFECTIVE
                ? settings.over(defects.get(luck.nextInt(defects.size())))
                : settings;
    }

    public double number(Trait trait) {
        declare(trait.name(), trait);
        return settings.number(trait.name(), trait)
                .orElseGet(() -> trait.nominal() + draw(trait.name(), trait.spread()));
    }

    /** One value for each channel, named {@code trait.channel}. The trait's own name sets them all. */
    public double[] each(Trait trait, List<String> channels) {
        names.add(trait.name());
        OptionalDouble all = settings.number(trait.name(), trait);
        double common = trait.nominal() + draw(trait.name(), trait.spread());
        double[] values = new double[channels.size()];
        for (int i = 0; i < values.length; i++) {
            String name = trait.name() + "." + channels.get(i);
            declare(name, trait);
            values[i] = settings.number(name, trait).orElse(all.orElse(common + draw(name, trait.mismatch())));
        }
        return values;
    }

    /** A fault that is there or not. */
    public boolean fault(String name, String meaning) {
        return choose(name, List.of("false", "true"), meaning).equals("true");
    }

    /** A fault in one of several places, or {@link #NONE}. */
    public String fault(String name, List<String> places, String meaning) {
        return choose(name, Stream.concat(Stream.of(NONE), places.stream()).toList(), meaning);
    }

    /** What the model has asked for so far. */
    public List<Parameter> parameters() {
        return declared.stream().map(Supplier::get).toList();
    }

    /** Refuses a setting that the model has not asked for. */
    public void requireKnownSettings() {
        settings.requireAmong(names);
    }

    private String choose(String name, List<String> choices, String meaning) {
        names.add(name);
        declared.add(() -> new Parameter(name, choices.get(0), "", meaning));
        return settings.choice(name, choices).orElse(choices.get(0));
    }

    private void declare(String name, Trait trait) {
        names.add(name);
        declared.add(() -> new Parameter(name, Settings.written(trait.nominal()), trait.unit(), trait.meaning()));
    }

    /** Box and Muller's normal draw, in strict arithmetic: the JDK's own differs between releases. */
    private double draw(String name, double deviation) {
        if (nominal || deviation == 0) {
            return 0;
        }
        SplittableRandom random = new SplittableRandom(mix(identity, name));
        double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
        return deviation * radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }

    private static long mix(long seed, String text) {
        long hash = new SplittableRandom(seed).nextLong();
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
