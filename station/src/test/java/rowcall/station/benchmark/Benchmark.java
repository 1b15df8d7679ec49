package rowcall.station.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** The figures of docs/performance.md. Run it by {@code .ci/benchmark}, on an idle machine. */
public final class Benchmark {
    private Benchmark() {}

    /** The launcher, an empty folder, and the names of the parts to run; with none, all. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        Processes processes = new Processes(arguments[0], folder);
        Map<String, Callable<List<String>>> parts = new LinkedHashMap<>();
        parts.put("bench", new BenchTime(folder)::measure);
        parts.put("row", new RowCost(folder, 200)::measure);
        parts.put("query", new QueryRate()::measure);
        parts.put("cold", processes::coldPart);
        parts.put("1000", () -> processes.lot(1000));
        parts.put("10000", () -> processes.lot(10_000));

        List<String> wanted = List.of(arguments).subList(2, arguments.length);
        if (!parts.keySet().containsAll(wanted)) {
            throw new IllegalArgumentException("the parts are " + parts.keySet());
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String name : wanted.isEmpty() ? parts.keySet() : wanted) {
            parts.get(name).call().forEach(System.out::println);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String line(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures);
    }

    /** A figure from a run that went wrong means nothing. */
    static void require(boolean right, Object run) {
        if (!right) {
            throw new IllegalStateException("this went wrong: " + run);
        }
    }

    static double median(List<Double> figures) {
        return figures.stream().sorted().toList().get(figures.size() / 2);
    }
}
