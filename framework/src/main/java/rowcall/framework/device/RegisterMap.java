package rowcall.framework.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;

/** Reads a device file's buses and registers. */
final class RegisterMap {
    private static final int MOST_IN_A_BLOCK = 1024;

    private final Map<String, Device.Bus> buses = new LinkedHashMap<>();
    private final List<Device.Register> registers = new ArrayList<>();
    private final Map<String, List<Device.Field>> groups = new LinkedHashMap<>();
    private final Set<String> addresses = new HashSet<>();
    private final BiConsumer<String, Node> claim;

    RegisterMap(Node root, Set<String> rails, BiConsumer<String, Node> claim) {
        this.claim = claim;
        root.entries("buses").forEach((name, node) -> buses.put(name, bus(name, node, rails)));
        root.entries("registers").forEach((name, node) -> {
            if (!node.isList()) {
                register(name, node);
            }
        });
        root.entries("registers").forEach((name, node) -> {
            if (node.isList()) {
                group(name, node);
            }
        });
    }

    /** By bus and address, the order in which they are written. */
    List<Device.Register> registers() {
        return registers.stream()
                .sorted(Comparator.comparing(
                                (Device.Register register) -> register.bus().name())
                        .thenComparing(Device.Register::address))
                .toList();
    }

    Map<String, List<Device.Field>> groups() {
        return groups;
    }

    private static Device.Bus bus(String name, Node node, Set<String> rails) {
        node.allow("address-byte", "speed", "supplies", "word", "auto-increment");
        Node address = node.require("address-byte");
        if (address.code() > 0xFF || address.code() % 2 != 0) {
            throw address.error(
                    "an address byte for writing is even and at most FEH. Write the 7-bit address times two.");
        }
        List<String> feeding = node.get("supplies").isPresent()
                ? node.items("supplies").stream()
                        .map(rail -> rail.name("supply", rails))
                        .toList()
                : List.copyOf(rails);
        int bytes = node.get("word")
                .map(word -> Integer.parseInt(word.name("word size", List.of("8", "16"))) / 8)
                .orElse(1);
        return new Device.Bus(
                name,
                address.code() >> 1,
                node.require("speed").positive(Dimension.FREQUENCY),
                feeding,
                bytes,
                node.get("auto-increment").map(Node::code).orElse(null));
    }

    private void register(String name, Node node) {
        node.allow("at", "bus", "bits", "fields", "initial", "count");
        if (buses.isEmpty()) {
            throw node.error("a register needs a bus. Add one under 'buses'.");
        }
        Device.Bus bus = Objects.requireNonNull(buses.get(node.get("bus")
                .map(named -> named.name("bus", buses.keySet()))
                .orElse(buses.keySet().iterator().next())));
        int width = 8 * bus.wordBytes();
        int address = within(node.require("at"), 0, (1 << width) - 1);
        int count = node.get("count")
                .map(given -> within(given, 1, Math.min(MOST_IN_A_BLOCK, (1 << width) - address)))
                .orElse(1);
        for (int offset = 0; offset < count; offset++) {
            if (!addresses.add(bus.name() + ":" + (address + offset))) {
                throw node.error(name + " has the address of another register. Make them fields of one.");
            }
        }
        List<Device.Field> fields = new ArrayList<>();
        node.entries("fields")
                .forEach(
                        (field, bits) -> fields.add(field(field, bits.allow("from", "bits", "clears"), width, fields)));
        if (fields.isEmpty()) {
            fields.add(field(name, node, width, fields));
        }
        int initial = node.get("initial")
                .map(given -> within(given, 0, (1 << width) - 1))
                .orElse(0);
        registers.add(new Device.Register(bus, address, count, initial, List.copyOf(fields)));
    }

    private Device.Field field(String name, Node node, int width, List<Device.Field> others) {
        claim.accept(name, node);
        int shift = node.get("from").map(from -> within(from, 0, width - 1)).orElse(0);
        int bits =
                node.get("bits").map(given -> within(given, 1, width - shift)).orElse(width - shift);
        Device.Field field = new Device.Field(name, shift, bits, node.flag("clears"));
        for (Device.Field other : others) {
            if (((other.largest() << other.shift()) & (field.largest() << shift)) != 0) {
                throw node.error(name + " shares a bit with " + other.name() + ". Mend 'from' or 'bits'.");
            }
        }
        groups.put(name, List.of(field));
        return field;
    }

    private void group(String name, Node node) {
        claim.accept(name, node);
        if (node.items().isEmpty()) {
            throw node.error("the group has no registers. List some.");
        }
        groups.put(
                name,
                node.items().stream()
                        .flatMap(member ->
                                Objects.requireNonNull(groups.get(member.name("register", groups.keySet()))).stream())
                        .toList());
    }

    private static int within(Node node, int least, int most) {
        if (node.code() < least || node.code() > most) {
            throw node.error(node.text() + " does not fit here. It must be from " + least + " to " + most + ".");
        }
        return node.code();
    }
}
