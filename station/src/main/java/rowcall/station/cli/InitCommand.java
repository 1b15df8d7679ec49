package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rowcall.limits.BadInput;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Faults;

@Command(
        name = "init",
        description = "Starts a commented device, plan and station, from the tutorial's regulator.",
        footer = {"  rowcall init mypart", "  rowcall run mypart/plan.yaml"})
final class InitCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder; the current one unless given.")
    private Path folder = Path.of("");

    @Override
    ExitStatus run() throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("device", resource("/rowcall/devices/LDO33.yaml"));
        texts.put(
                "plan",
                resource("/rowcall/plans/LDO33.yaml").replace("device: LDO33", "plan: LDO33\ndevice: device.yaml"));
        texts.put("station", resource("station.yaml"));
        Map<Path, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            String schema = "schema/" + text.getKey() + ".schema.json";
            files.put(
                    folder.resolve(text.getKey() + ".yaml"),
                    "# yaml-language-server: $schema=" + schema + "\n" + text.getValue());
            files.put(folder.resolve(schema), resource("/rowcall/" + schema));
        }
        for (Path file : files.keySet()) {
            if (Files.exists(file)) {
                throw new BadInput(file + " is there already, so nothing was written. Name another folder.");
            }
        }
        files.forEach(this::write);
        terminal().say("Try it on the simulator: rowcall run " + folder.resolve("plan.yaml"));
        return ExitStatus.PASSED;
    }

    private void write(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            terminal().say("wrote " + file);
        } catch (IOException refusal) {
            throw new BadInput(file + ": " + Faults.cause(refusal) + ". Name another folder.");
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
