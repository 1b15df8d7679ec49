package rowcall.station.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CI does not run the benchmark, so this keeps its own plan and station valid. No time is judged. */
class RowCostTest {
    @Test
    void itsPartsPass(@TempDir Path folder) throws IOException {
        assertThat(new RowCost(folder, 1).measure()).singleElement().asString().startsWith("a row of three values");
    }
}
