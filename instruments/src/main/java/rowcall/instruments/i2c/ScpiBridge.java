package rowcall.instruments.i2c;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.ScpiInstrument;
import rowcall.instruments.scpi.Setting;

/** Any SCPI instrument that writes to an I2C bus, by the commands that the station file gives. */
final class ScpiBridge extends ScpiInstrument implements I2c {
    private static final int LONGEST_COMMAND = 200;
    private static final Pattern ONE_COMMAND = Pattern.compile("[A-Za-z:][ -:<-~]*");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(address|count|bytes|hex)}");

    private final String write;
    private final String acknowledged;
    private final @Nullable Setting clockSetting;
    private final double clock;

    ScpiBridge(Link link) {
        super(link, Dialect.JOINED, "an I2C bridge");
        write = command(link, "write", false, "I2C:WRITE {address},{bytes}");
        acknowledged = command(link, "acknowledged", true, "I2C:ACK?");
        clockSetting = link.settings().containsKey("clock-command")
                ? Setting.of(command(link, "clock-command", false, "I2C:FREQ"))
                : null;
        clock = Transfer.clock(link);
        if (!write.contains("{address}")
                || !(write.contains("{bytes}") || write.contains("{hex}"))
                || PLACEHOLDER.matcher(write).replaceAll("").contains("{")) {
            throw new IllegalArgumentException(
                    "setting 'write' needs {address}, and {bytes} or {hex}; the only other placeholder is {count}");
        }
    }

    private static String command(Link link, String key, boolean query, String example) {
        String text = link.settings().getOrDefault(key, "").strip();
        if (text.length() > LONGEST_COMMAND
                || !ONE_COMMAND.matcher(text).matches()
                || text.contains("?") != query
                || text.chars().filter(c -> c == '"').count() % 2 != 0) {
            throw new IllegalArgumentException("setting '" + key + "' must be one SCPI " + (query ? "query" : "command")
                    + " on one line, without ';', such as \"" + example + "\"");
        }
        return text.startsWith(":") ? text : ":" + text;
    }

    /** The station file vouches for the model. */
    @Override
    protected boolean recognise(Identity identity) {
        return true;
    }

    @Override
    public double clock() {
        return clock;
    }

    @Override
    public boolean write(int address, byte[] bytes) {
        require(Transfer.refusal(address, bytes));
        Batch batch = session.batch();
        if (clockSetting != null) {
            batch.set(clockSetting, clock, 0.05 * clock);
            batch.recheck(clockSetting.query());
        }
        batch.send(write.replace("{address}", Integer.toString(address))
                .replace("{count}", Integer.toString(bytes.length))
                .replace("{bytes}", Transfer.decimal(bytes))
                .replace("{hex}", HexFormat.of().withUpperCase().formatHex(bytes)));
        Answer answer = batch.ask(acknowledged);
        batch.run();
        return answer.flag();
    }
}
