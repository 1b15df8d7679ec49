package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.circuit.Wave;

/** Works a board by hand, knowing only what its wiring text says: so every test also checks that text. */
final class Desk {
    static final double LINE = 1 / 30e3;
    static final List<String> COLOURS = List.of("R", "G", "B");

    private static final int PER_SLOT = 1000;
    private static final double IDEAL_SCOPE = 1e12;

    final Board board;
    private final List<String> wiring;
    private final Map<String, Path> paths = new HashMap<>();

    private record Path(String port, List<Integer> close, double gain, double delay, double lossPerHertz) {}

    /** Settings are written {@code name=value}. */
    Desk(String part, String... settings) {
        Map<String, String> parameters = new HashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            parameters.put(setting.substring(0, equals), setting.substring(equals + 1));
        }
        board = Boards.create(part, 1, parameters).orElseThrow();
        wiring = board.wiring(PER_SLOT).lines().toList();
    }

    /** A pre-amp, powered and clamped, at full contrast and a black level near 2 V. */
    static Desk preamp(String part, String... settings) {
        return new Desk(part, settings).prepared();
    }

    Desk prepared() {
        for (int relay = 0; relay < 60; relay++) {
            board.relay(1 + relay / 20, 1 + relay % 20, false);
        }
        board.drive("gen1.2", new Source.Off());
        supply("VCC5", 5).supply("ABL", 5).pulse("CP", 5, 4e-6, 0.5e-6).contrast(0xFF, 0xFF);
        if (has("VCC9")) {
            return supply("VCC9", 9).write(0x04, 0x3F);
        }
        return supply("VCC12", 12).supply("BRIGHT", 2).write(0x06, has("VDET") ? 0x08 : 0x80);
    }

    boolean has(String pin) {
        return wiring.stream().anyMatch(line -> line.contains("pin: " + pin + ","));
    }

    Desk supply(String pin, double volts) {
        board.power(path("  " + pin + ": ", "").port(), volts, 0.5);
        return this;
    }

    Desk write(int... bytes) {
        assertThat(send(0x44, 100e3, bytes)).isTrue();
        return this;
    }

    boolean send(int address, double clock, int... bytes) {
        byte[] message = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            message[i] = (byte) bytes[i];
        }
        return board.i2c(address, message, clock);
    }

    Desk contrast(int main, int sub) {
        return write(0, main).write(1, sub).write(2, sub).write(3, sub);
    }

    Desk video(double volts) {
        COLOURS.forEach(colour -> pulse(colour + "IN", volts, 6e-6, 25e-6));
        return this;
    }

    Desk pulse(String pin, double volts, double start, double width) {
        return levels(pin, LINE, start, volts, start + width, 0);
    }

    /** Pairs of a start and a level, with 3 ns edges. */
    Desk levels(String pin, double period, double... pairs) {
        Path path = connect(pin, "from: gen");
        List<Source.Level> levels = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            levels.add(new Source.Level(pairs[i], 2 * pairs[i + 1] / path.gain()));
        }
        board.drive(path.port(), new Source.Levels(period, levels, 3e-9));
        return this;
    }

    /** A sine on these inputs, with the clamp held and the bottom of a 0.7 V swing at black. */
    Desk sine(double frequency, double peakToPeak, List<String> colours) {
        for (String colour : colours) {
            Path path = connect(colour + "IN", "from: rf");
            double made = 2 * peakToPeak / path.gain() * Math.pow(10, path.lossPerHertz() * frequency / 20);
            if (colour.equals(colours.get(0))) {
                board.drive(path.port(), new Source.Sine(frequency, made, 0));
            }
        }
        return levels("CP", LINE, 0, 5).force("BIAS", "from: psu", 2.85);
    }

    /** Sets the supply behind the drive whose line holds {@code kind}. */
    Desk force(String pin, String kind, double volts) {
        board.power(connect(pin, kind).port(), volts, 0.1);
        return this;
    }

    Desk load(String pin, double milliamps) {
        board.drive(connect(pin, "draws: 1 mA").port(), new Source.Dc(2 * milliamps));
        return this;
    }

    double[] trace(String pin, double start, double step, int points) {
        Path path = path("pin: " + pin + ",", "to: scope");
        double[] volts = new double[points];
        look(path, 50).sample(start + path.delay(), step, IDEAL_SCOPE, volts);
        Arrays.setAll(volts, i -> volts[i] / path.gain());
        return volts;
    }

    double at(String pin, double time) {
        return trace(pin, time, 1e-9, 1)[0];
    }

    /** The level in the middle of the line, less that just after the clamp. */
    double amplitude(String pin) {
        return at(pin, 17e-6) - at(pin, 5e-6);
    }

    double swing(String pin, double frequency) {
        double[] volts = trace(pin, 0, 1 / frequency / 200, 200);
        double loss = path("pin: " + pin + ",", "to: scope").lossPerHertz() * frequency;
        return (DoubleStream.of(volts).max().orElseThrow()
                        - DoubleStream.of(volts).min().orElseThrow())
                * Math.pow(10, loss / 20);
    }

    double crossing(String pin, double level, boolean rising) {
        Path path = path("pin: " + pin + ",", "to: scope");
        return look(path, 50).crossing(level * path.gain(), rising).orElseThrow() - path.delay();
    }

    /** The 10 to 90 % time of the edge near this moment, from samples. */
    double edge(String pin, double near) {
        double step = 2e-11;
        double[] volts = trace(pin, near - 20e-9, step, 4000);
        double height = volts[volts.length - 1] - volts[0];
        return step
                * DoubleStream.of(volts)
                        .map(v -> (v - volts[0]) / height)
                        .filter(v -> v > 0.1 && v < 0.9)
                        .count();
    }

    double volts(String pin) {
        return look(path("pin: " + pin + ",", "to: meter, close"), 1e7).mean();
    }

    double amps(String pin) {
        Path path = path("pin: " + pin + ",", "shunt");
        return look(path, 1e7).mean() / path.gain();
    }

    private Wave look(Path path, double ohms) {
        relays(path, true);
        Wave wave = board.sense(path.port(), ohms);
        relays(path, false);
        return wave;
    }

    private Path connect(String pin, String kind) {
        Path path = path("pin: " + pin + ",", kind);
        relays(path, true);
        return path;
    }

    private void relays(Path path, boolean closed) {
        path.close().forEach(channel -> board.relay(channel / PER_SLOT, channel % PER_SLOT, closed));
    }

    private Path path(String pin, String kind) {
        return paths.computeIfAbsent(
                pin + kind,
                key -> parse(wiring.stream()
                        .filter(line -> line.contains(pin) && line.contains(kind))
                        .findFirst()
                        .orElseThrow()));
    }

    private static Path parse(String line) {
        double shunt = number(line, "shunt: ([\\d.]+)", 1) * (line.contains("kΩ") && line.contains("shunt") ? 1e3 : 1);
        return new Path(
                find(line, "(?:from|to): ([\\w.]+)").orElseThrow(),
                find(line, "close: \\[(.*?)]").stream()
                        .flatMap(Pattern.compile(", ")::splitAsStream)
                        .map(Integer::valueOf)
                        .toList(),
                shunt * number(line, "gain: ([\\d.]+)", 1) / number(line, "ratio: ([\\d.]+)", 1),
                number(line, "delay: ([\\d.]+) ns", 0) * 1e-9,
                number(line, "200 MHz: ([\\d.]+) dB", 0) / 200e6);
    }

    private static double number(String line, String pattern, double usual) {
        return find(line, pattern).map(Double::valueOf).orElse(usual);
    }

    private static Optional<String> find(String line, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(line);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
