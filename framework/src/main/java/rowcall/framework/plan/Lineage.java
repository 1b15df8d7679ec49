package rowcall.framework.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rowcall.framework.yaml.Document;
import rowcall.framework.yaml.Node;
import rowcall.limits.Names;

/** A plan and its device, each merged with the files that it extends. Every value keeps its own file and line. */
final class Lineage {
    static final String PLANS = "rowcall/plans/";

    private static final String DEVICES = "rowcall/devices/";
    private static final int LONGEST_CHAIN = 16;

    private final Map<String, String> files = new LinkedHashMap<>();
    private final String name;
    private final Node plan;
    private @Nullable Node device;

    Lineage(Document document) {
        name = document.root().text("plan", document.fileName().replaceFirst("(?i)(\\.plan)?\\.ya?ml$", ""));
        plan = plan(document, 0);
    }

    String name() {
        return name;
    }

    Node plan() {
        return plan;
    }

    Node device() {
        if (device == null) {
            throw plan.error("'device' is missing. Name a device file or a bundled device.");
        }
        return device;
    }

    /** The text of each file that went in, by name. */
    Map<String, String> files() {
        return files;
    }

    static boolean isFileName(String name) {
        return name.contains(".") || name.contains("/") || name.contains("\\");
    }

    static Optional<Document> bundledPlan(String name) {
        return Plans.bundled().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .flatMap(found -> Document.resource(PLANS + found + ".yaml"));
    }

    private Node plan(Document document, int depth) {
        Node root = keep(document, depth)
                .allow(
                        "format",
                        "plan",
                        "title",
                        "device",
                        "extends",
                        "without",
                        "borrowed",
                        "defaults",
                        "setups",
                        "bins",
                        "rows");
        if (device == null && root.get("device").isPresent()) {
            device = device(findDevice(root.require("device"), document), 0);
        }
        Optional<Node> parent = root.get("extends");
        if (parent.isEmpty()) {
            return root.with("rows", RowList.merge(List.of(), root));
        }
        String wanted = parent.get().text();
        Node base = plan(find(parent.get(), document, "plan", bundledPlan(wanted)), depth + 1);
        Node merged = root.without("rows", "without", "borrowed", "defaults")
                .over(base.without("title").with("bins", RowList.binsLeft(base, root)), 2);
        if (root.get("defaults").isPresent()) {
            merged = merged.with(
                    "defaults",
                    root.require("defaults").over(base.get("defaults").orElse(root.require("defaults")), 2));
        }
        return merged.with("rows", RowList.merge(base.items("rows"), root));
    }

    private Node device(Document document, int depth) {
        Node root = keep(document, depth);
        return root.get("extends")
                .map(parent -> root.over(device(findDevice(parent, document), depth + 1), 3))
                .orElse(root);
    }

    private static Document findDevice(Node reference, Document from) {
        return find(
                reference,
                from,
                "device",
                Document.resource(DEVICES + reference.text().toUpperCase(Locale.ROOT) + ".yaml"));
    }

    private static Document find(Node reference, Document from, String what, Optional<Document> bundled) {
        String wanted = reference.text();
        if (isFileName(wanted)) {
            return from.neighbour(wanted)
                    .orElseThrow(() ->
                            reference.error("there is no file '" + wanted + "' beside this one. Check the name."));
        }
        return bundled.orElseThrow(() -> reference.error(Names.unknown(what, wanted, Plans.bundled())
                        .getMessage() + " For one of your own, give its file's name, such as " + what + ".yaml."));
    }

    private Node keep(Document document, int depth) {
        if (depth > LONGEST_CHAIN) {
            throw document.root()
                    .get("extends")
                    .orElse(document.root())
                    .error("'extends' goes round in a circle, or through more than " + LONGEST_CHAIN
                            + " files. Break the chain.");
        }
        files.put(document.name(), document.text());
        return document.root();
    }
}
