package rowcall.station;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.text.Format;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that keep the modules apart. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("rowcall");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits      | rowcall.limits..
            instruments | rowcall.instruments..
            framework   | rowcall.framework.. rowcall.limits.. rowcall.instruments..
            simulator   | rowcall.simulator.. rowcall.instruments.transport
            reports     | rowcall.reports.. rowcall.limits.. rowcall.framework.result
            """)
    void aModuleUsesOnlyWhatItMay(String module, String allowed) {
        classes()
                .that()
                .resideInAPackage("rowcall." + module + "..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("rowcall..").or(resideInAnyPackage(allowed.split(" "))))
                .check(MAIN);
    }

    /** Otherwise the simulator and the reports would reach the rest through them. */
    @Test
    void theSharedPackagesLeadNowhereElse() {
        aModuleUsesOnlyWhatItMay("instruments.transport", "rowcall.instruments.transport");
        aModuleUsesOnlyWhatItMay("framework.result", "rowcall.framework.result rowcall.limits..");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("rowcall.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }

    /** Arrays are let through as constant tables, for which Java has no immutable form. */
    @Test
    void noStaticFieldHoldsAMutableContainer() throws ReflectiveOperationException {
        List<String> mutable = new ArrayList<>();
        for (JavaClass type : MAIN) {
            for (JavaField field : type.getFields()) {
                if (field.getModifiers().contains(JavaModifier.STATIC) && isMutable(field.reflect())) {
                    mutable.add(field.getFullName());
                }
            }
        }
        assertThat(mutable).isEmpty();
    }

    private static boolean isMutable(Field field) throws IllegalAccessException {
        field.setAccessible(true);
        Object value = field.get(null);
        if (value == null) {
            return false;
        }
        String type = value.getClass().getName();
        if (value instanceof Collection || value instanceof Map) {
            return !type.matches(
                    "java\\.util\\.(ImmutableCollections\\$|Collections\\$(Unmodifiable|Empty|Singleton)).*");
        }
        return type.startsWith("java.util.concurrent.atomic.")
                || value instanceof ThreadLocal
                || value instanceof Appendable
                || value instanceof RandomGenerator
                || value instanceof Format;
    }
}
