package rowcall.framework.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.limits.BadInput;
import rowcall.limits.Verdict;

class PostgresStoreTest extends StoreContract {
    private static LocalPostgres server;

    @BeforeAll
    static void startServer(@TempDir Path data) throws Exception {
        server = new LocalPostgres(data);
    }

    @AfterAll
    static void stopServer() throws Exception {
        if (server != null) {
            server.stop();
        }
    }

    @Override
    String newUrl() throws SQLException {
        String schema = "s" + UUID.randomUUID().toString().replace("-", "");
        sql(server.url("postgres"), "CREATE SCHEMA " + schema);
        return server.url("postgres") + "&currentSchema=" + schema;
    }

    @Test
    void neverShowsThePassword() {
        try (Store store = Store.open(url)) {
            assertThat(store.toString()).endsWith("/postgres").doesNotContain("hunter");
        }
        for (String mistyped : List.of(
                url.replace("two", "three"),
                server.url("absent"),
                url.replace("%26", "&"),
                url.replace("%26", "%"),
                url.replace("?", "&"),
                url.replace("&password", ";password"),
                url.replace("//", "//lab:hunter-2@"),
                url.replace("jdbc:", ""),
                url.replace("postgresql", "postgres"))) {
            Throwable failure = catchThrowable(() -> Store.open(mistyped));
            assertThat(failure)
                    .isInstanceOfAny(BadInput.class, Recorder.Failure.class)
                    .hasNoCause()
                    .hasMessageNotContaining("hunter");
        }
    }

    @Test
    void aReadOnlyStoreGivesResultsAndTakesNone() {
        try (Store store = Store.open(url)) {
            Samples.test(begin(store, "L", 1), "A", Verdict.PASS);
        }
        try (Store store = Store.open(url + "&options=-c%20default_transaction_read_only=on")) {
            assertThatThrownBy(() -> begin(store, "L", 1))
                    .isInstanceOf(Recorder.Failure.class)
                    .hasMessageContaining("read-only");
            assertThat(store.results("L").part("A")).hasSize(1);
        }
    }

    @Test
    void failsWhileTheServerIsDownAndGoesOnOnceItIsBack() throws Exception {
        try (Store store = Store.open(url)) {
            Recorder.Entry entry = begin(store, "L", 2).begin("A", Point.NOMINAL, Samples.START);
            entry.add(Samples.row(1, 1, Verdict.PASS));
            server.stop();
            try {
                assertThatThrownBy(() -> entry.add(Samples.row(2, 2, Verdict.PASS)))
                        .isInstanceOf(Recorder.Failure.class);
            } finally {
                server.start();
            }
            assertThat(WriterProcess.stored(store)).containsExactly(1.0);
        }
    }
}
