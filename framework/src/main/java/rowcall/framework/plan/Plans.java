package rowcall.framework.plan;

import java.util.List;
import java.util.Optional;
import rowcall.framework.yaml.Document;
import rowcall.limits.BadInput;
import rowcall.limits.Names;

/** Finds plans: files, resources on the class path, and the bundled ones. */
public final class Plans {
    private Plans() {}

    /** The names of the bundled plans. */
    public static List<String> bundled() {
        return Document.resourceText(Lineage.PLANS + "index")
                .orElse("")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The checked plan of a file's name, a bundled plan's, or a resource's. */
    public static Plan open(String name) {
        Document document = Document.find(null, name)
                .or(() -> Lineage.bundledPlan(name))
                .or(() -> Lineage.isFileName(name) ? Document.resource(name) : Optional.empty())
                .orElseThrow(() -> Lineage.isFileName(name)
                        ? new BadInput(name + ": there is no such file. Check the name and the folder.")
                        : Names.unknown("plan", name, bundled()));
        return new PlanReader(new Lineage(document)).read();
    }
}
