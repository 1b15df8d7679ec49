package rowcall.station;

import rowcall.station.cli.Rowcall;

/** The {@code rowcall} command's process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Rowcall.exitAfter(arguments);
    }
}
