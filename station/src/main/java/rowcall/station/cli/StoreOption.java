package rowcall.station.cli;

import picocli.CommandLine.Option;
import rowcall.framework.store.Store;

/** Where results are kept. */
final class StoreOption {
    @Option(
            names = "--db",
            paramLabel = "FILE|URL",
            description =
                    "The store: a SQLite file or a jdbc:postgresql:// URL; rowcall-results/rowcall.db unless given.")
    private String location = OutOption.RESULTS.resolve("rowcall.db").toString();

    Store open() {
        return Store.open(location);
    }

    Store openExisting() {
        return Store.openExisting(location);
    }
}
