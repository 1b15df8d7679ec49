package rowcall.framework.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import rowcall.framework.result.Recorder;
import rowcall.limits.BadInput;
import rowcall.limits.Verdict;

class SqliteStoreTest extends StoreContract {
    private Path file() {
        return folder.resolve("rowcall.db");
    }

    @Override
    String newUrl() {
        return "jdbc:sqlite:" + file();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void takesAFilesNameAsItIs() {
        Path odd = folder.resolve("new folder/a?mode=memory#%20.db");
        assertThatThrownBy(() -> Store.openExisting(odd.toString())).isInstanceOf(BadInput.class);
        assertThat(folder).isEmptyDirectory();
        Store.open(odd.toString()).close();
        assertThat(odd).isNotEmptyFile();
    }

    @Test
    void changesNoByteOfAFileThatItRefuses() throws Exception {
        sql(url, "CREATE TABLE other (a)");
        Path text = Files.writeString(folder.resolve("results.csv"), "lot,serial\n".repeat(100));
        for (Path other : List.of(file(), text)) {
            byte[] before = Files.readAllBytes(other);
            assertThatThrownBy(() -> Store.open(other.toString()))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("not a Rowcall store");
            assertThat(other).hasBinaryContent(before);
        }
    }

    @Test
    void failsWhereItsFolderCannotBeMade() throws IOException {
        Files.createFile(file());
        assertThatThrownBy(() -> Store.open(file().resolve("inner.db").toString()))
                .isInstanceOf(Recorder.Failure.class)
                .hasMessageContaining("folder cannot be made");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noticesThatItsFileWasDeleted() throws IOException {
        try (Store store = Store.open(url)) {
            Recorder recorder = begin(store, "L", 1);
            Files.delete(file());
            assertThatThrownBy(() -> Samples.test(recorder, "A", Verdict.PASS))
                    .isInstanceOf(Recorder.Failure.class)
                    .hasMessageContaining("deleted");
        }
    }

    @Test
    void reportsADamagedRecord() throws Exception {
        try (Store store = Store.open(url)) {
            Samples.test(begin(store, "L", 1), "A", Verdict.PASS);
            sql(url, "UPDATE result SET packed = x'0301'");
            assertThatThrownBy(() -> store.results("L").part("A"))
                    .isInstanceOf(Recorder.Failure.class)
                    .hasMessageContaining("damaged");
        }
    }

    /** A limit on the size of a process's files stands in for the full disk. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskIsAFailureThatLosesNoEarlierRow() throws Exception {
        List<String> limited = List.of("bash", "-c", "ulimit -f 2000 && exec \"$@\"", "bash");
        Process station = WriterProcess.start(limited, folder, url, "run", 100_000);
        station.getOutputStream().close();
        List<String> lines = station.inputReader().lines().toList();
        assertThat(station.waitFor()).isEqualTo(3);
        assertThat(lines).last().asString().contains("the disk is full");
        try (Store store = Store.openExisting(url)) {
            assertThat(WriterProcess.stored(store)).hasSize(lines.size() - 2).hasSizeGreaterThan(100);
        }
    }
}
