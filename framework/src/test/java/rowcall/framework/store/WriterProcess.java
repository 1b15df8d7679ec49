package rowcall.framework.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.limits.Verdict;

/** A station in a process of its own. It prints each row once the store has taken it. */
final class WriterProcess {
    static final int ROWS = 10;
    static final int SERIALS = 5;

    private WriterProcess() {}

    /** Arguments: the store, the run's id, the number of attempts. It begins when its input is closed. */
    public static void main(String[] args) throws IOException {
        System.out.println("ready");
        System.in.readAllBytes();
        try (Store store = Store.open(args[0])) {
            store.join(Samples.lot("L", ROWS));
            Recorder recorder = store.start("L", Samples.run(args[1], true));
            for (int i = 0; i < Integer.parseInt(args[2]); i++) {
                Recorder.Entry entry = recorder.begin("S" + i % SERIALS, Point.NOMINAL, Samples.START);
                for (int row = 1; row <= ROWS; row++) {
                    entry.add(Samples.row(row, i * ROWS + row, Verdict.PASS));
                    System.out.println(i * ROWS + row);
                }
                entry.end(Samples.ending(true));
            }
        } catch (Recorder.Failure e) {
            System.out.println(e.getMessage());
            System.exit(3);
        }
    }

    /** {@code scratch} takes the SQLite library that a killed process leaves behind. */
    static Process start(List<String> wrapper, Path scratch, String store, String run, int attempts)
            throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                WriterProcess.class.getName(),
                store,
                run,
                Integer.toString(attempts)));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** The values of the rows that were stored, in the order in which one writer wrote them. */
    static List<Double> stored(Store store) {
        return Samples.parts(store.results("L")).stream()
                .flatMap(List::stream)
                .flatMap(attempt -> attempt.rows().stream())
                .map(row -> row.readings().get(2).value())
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }
}
