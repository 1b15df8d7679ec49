package rowcall.instruments.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Supply;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Figures;
import rowcall.instruments.scpi.ScpiInstrument;
import rowcall.instruments.scpi.Setting;

/** What the supply drivers share. An output's switch is not a remembered setting, since a trip moves it. */
abstract class BenchSupply extends ScpiInstrument implements Supply {
    /** No model here sets or reads back finer than 1 mV and 1 mA. */
    private static final double TOLERANCE = 0.00101;

    private static final double LEAST_AMPS = 0.001;

    record Rating(double volts, double amps) {}

    /** One output's commands. {@code mode} tells whether it regulates. */
    record Commands(
            Setting volts,
            Setting amps,
            Setting overVolts,
            Setting output,
            String tripped,
            String clear,
            String mode,
            String ammeter) {}

    private record Status(int output, Answer on, Answer tripped, Answer mode) {}

    private final String model;
    private final double voltsTolerance;
    private final List<Rating> ratings;
    private final List<Commands> commands;
    private final Map<Integer, Boolean> switched = new TreeMap<>();

    BenchSupply(
            Link link,
            Dialect dialect,
            String model,
            double voltsStep,
            List<Rating> ratings,
            IntFunction<Commands> commands) {
        super(link, dialect, "a " + model);
        this.model = model;
        this.voltsTolerance = Math.max(TOLERANCE, 0.501 * voltsStep);
        this.ratings = ratings;
        this.commands =
                IntStream.rangeClosed(1, ratings.size()).mapToObj(commands).toList();
    }

    /** Makes over-voltage protection trip the output, and an over-current only limit it. */
    abstract void enableProtection(Batch batch, int output);

    /** The state of an output that is on. */
    abstract State state(Answer mode);

    @Override
    protected final void begin() {
        switched.clear();
    }

    @Override
    public final int outputs() {
        return ratings.size();
    }

    @Override
    public final Optional<String> refusal(int output, double volts, double amps) {
        if (output < 1 || output > outputs()) {
            return Optional.of("the " + model + " has no output " + output);
        }
        Rating rating = ratings.get(output - 1);
        if (volts >= 0 && volts <= rating.volts() && amps >= LEAST_AMPS && amps <= rating.amps()) {
            return Optional.empty();
        }
        return Optional.of("output " + output + " of the " + model + " gives 0 to " + Figures.show(rating.volts(), "V")
                + " with a limit of 1 mA to " + Figures.show(rating.amps(), "A") + ", and " + Figures.show(volts, "V")
                + " at " + Figures.show(amps, "A") + " is needed");
    }

    @Override
    public final void protect(int output, double amps, double overVolts) {
        require(refusal(output, 0, amps));
        Commands to = commands.get(output - 1);
        Batch batch = session.batch();
        Answer tripped = batch.ask(to.tripped());
        batch.set(to.amps(), amps, TOLERANCE);
        // Protection reaches 10 % past the rating and no lower than 0.5 V; nothing that the output gives lies beyond.
        batch.set(
                to.overVolts(),
                Math.max(0.5, Math.min(overVolts, 1.03 * ratings.get(output - 1).volts())),
                10 * TOLERANCE);
        enableProtection(batch, output);
        batch.run();
        if (tripped.flag()) {
            // Clearing a trip can bring the output back on, out of the engine's order.
            switchTo(output, false);
            Batch clear = session.batch().send(to.clear());
            Answer still = clear.ask(to.tripped());
            clear.run();
            if (still.flag()) {
                throw still.wrong("a cleared trip");
            }
        }
    }

    @Override
    public final void on(int output, double volts) {
        require(refusal(output, volts, LEAST_AMPS));
        Commands to = commands.get(output - 1);
        Batch batch = session.batch();
        boolean off = !switched.getOrDefault(output, false);
        if (batch.set(to.volts(), volts, voltsTolerance) || off) {
            batch.recheck(to.volts().query());
            batch.recheck(to.amps().query());
            batch.recheck(to.overVolts().query());
        }
        // A message of its own: power comes only after the voltage and its limits have been read back.
        batch.complete();
        if (off) {
            switchTo(output, true);
        }
    }

    @Override
    public final void off(int output) {
        requireChannel(output, outputs());
        // Throws if the link has ended: what was known of the output then confirms nothing.
        session.batch();
        if (switched.getOrDefault(output, true)) {
            switchTo(output, false);
        }
    }

    private void switchTo(int output, boolean on) {
        Commands to = commands.get(output - 1);
        Batch batch = session.batch();
        // Once it is off, nothing else would show that it had not been on for the readings so far.
        Answer before = !on && switched.getOrDefault(output, false)
                ? batch.ask(to.output().query())
                : null;
        batch.send(to.output().before() + (on ? "ON" : "OFF") + to.output().after());
        Answer now = batch.ask(to.output().query());
        Answer tripped = batch.ask(to.tripped());
        batch.complete();
        if (now.flag() != on && !(on && tripped.flag())) {
            throw now.wrong(on ? "ON" : "OFF");
        }
        if (before != null && !before.flag() && !tripped.flag()) {
            throw before.wrong("ON, as set,");
        }
        switched.put(output, on);
    }

    @Override
    public final Map<Integer, State> states() {
        // An output that is on and regulates may still be doing so at the 0 V that a reset left.
        Batch batch = everySetting();
        List<Status> all = new ArrayList<>();
        switched.forEach((output, on) -> {
            Commands to = commands.get(output - 1);
            if (on) {
                all.add(new Status(
                        output, batch.ask(to.output().query()), batch.ask(to.tripped()), batch.ask(to.mode())));
            }
        });
        batch.run();
        Map<Integer, State> states = new TreeMap<>();
        for (Status status : all) {
            if (!status.tripped().flag() && !status.on().flag()) {
                throw status.on().wrong("ON, as set,");
            }
            states.put(status.output(), status.tripped().flag() ? State.OVER_VOLTAGE : state(status.mode()));
        }
        return states;
    }

    @Override
    public final void confirm() {
        states();
    }

    @Override
    public final OptionalDouble amps(int output) {
        requireChannel(output, outputs());
        Batch batch = session.batch();
        Answer amps = batch.ask(commands.get(output - 1).ammeter());
        batch.run();
        return OptionalDouble.of(amps.number());
    }
}
