package rowcall.testplans;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.framework.measure.StandardMethods;
import rowcall.framework.plan.Plans;
import rowcall.framework.station.Site;
import rowcall.framework.yaml.Document;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The schemas are for editors; they must take all that Rowcall ships, and catch the usual slips. */
class SchemaTest {
    private static final YAMLMapper YAML = new YAMLMapper();

    static List<String> plans() {
        return Plans.bundled();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void takesEveryBundledFile(String name) {
        assertThat(complaints("plan", text("plans/" + name + ".yaml"))).isEmpty();
        assertThat(complaints("device", text("devices/" + name + ".yaml"))).isEmpty();
        assertThat(complaints(
                        "station",
                        Site.simulated(Plans.open(name).device(), 1, Map.of())
                                .station()
                                .text()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan   | plans   | limits:           | limit:
            plan   | plans   | VIN: 5 V          | VIN: 5
            plan   | plans   | format: 1         | format: 2
            plan   | plans   | resolution: 10 mV | step: 10 mV
            device | devices | current-limit     | limit
            device | devices | max: 200 mA       | max: lots
            """)
    void catchesASlip(String schema, String folder, String right, String wrong) {
        assertThat(complaints(schema, text(folder + "/LDO33.yaml").replace(right, wrong)))
                .isNotEmpty();
    }

    @Test
    void completesEveryMethod() {
        assertThat(YAML.readTree(text("schema/plan.schema.json"))
                        .at("/definitions/measure/properties")
                        .propertyNames())
                .containsAll(StandardMethods.load().keySet());
    }

    private static List<?> complaints(String schema, String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(text("schema/" + schema + ".schema.json"))
                // Unlike an editor, Jackson reads YAML's ~ as text.
                .validate(YAML.readTree(yaml.replace(": ~", ": null")));
    }

    private static String text(String resource) {
        return Document.resourceText("rowcall/" + resource).orElseThrow();
    }
}
