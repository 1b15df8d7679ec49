package rowcall.instruments.relay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Switch;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.ScpiInstrument;

/** Keysight's switch mainframes. They differ in their slots and in the digits of a channel number. */
final class SwitchUnit extends ScpiInstrument implements Switch {
    /** The relays of the general-purpose modules. Matrices and multiplexers have gaps, and are left to the instrument. */
    private static final Map<String, Integer> RELAYS =
            Map.of("34903A", 20, "DAQM903A", 20, "34937A", 32, "34938A", 20, "34939A", 64);
    /** One channel of each bank is always connected. */
    private static final Set<String> RF_MULTIPLEXERS = Set.of("34905A", "34906A", "DAQM905A", "34941A", "34942A");

    private final List<String> models;
    private final int slots;
    private final int perSlot;
    private final Map<Integer, String> modules = new HashMap<>();
    private final Map<Integer, Boolean> closed = new TreeMap<>();

    SwitchUnit(Link link, List<String> models, int slots, int perSlot) {
        super(link, Dialect.FULL, "a Keysight " + String.join(" or ", models));
        this.models = models;
        this.slots = slots;
        this.perSlot = perSlot;
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.keysight() && models.contains(identity.model());
    }

    @Override
    protected void begin() {
        closed.clear();
        Batch batch = session.batch();
        List<Answer> types = IntStream.rangeClosed(1, slots)
                .mapToObj(slot -> batch.ask(":SYST:CTYP? " + (perSlot == 100 ? slot * perSlot : slot)))
                .toList();
        batch.run();
        for (int slot = 1; slot <= slots; slot++) {
            String[] fields = types.get(slot - 1).text().split(",", -1);
            if (fields.length != 4) {
                throw types.get(slot - 1).wrong("a module's identity");
            }
            modules.put(slot, fields[1].strip());
        }
    }

    @Override
    public Optional<String> refusal(int relay) {
        int slot = relay / perSlot;
        if (slot < 1 || slot > slots || relay % perSlot == 0) {
            return Optional.of("the " + models.get(0) + " has no relay " + relay + ": its channels count from "
                    + (perSlot + 1) + ", in slots 1 to " + slots);
        }
        String module = modules.getOrDefault(slot, "");
        if (module.equals("0")) {
            return Optional.of("relay " + relay + " is in slot " + slot + ", which is empty");
        }
        if (RF_MULTIPLEXERS.contains(module)) {
            return Optional.of("relay " + relay + " is on a " + module + ", whose channels cannot be opened");
        }
        if (relay % perSlot > RELAYS.getOrDefault(module, perSlot)) {
            return Optional.of("the " + module + " in slot " + slot + " has no relay " + relay);
        }
        return Optional.empty();
    }

    @Override
    public void release(Set<Integer> relays) {
        move(relays, false);
    }

    @Override
    public void make(Set<Integer> relays) {
        move(relays, true);
    }

    private void move(Set<Integer> relays, boolean close) {
        Batch batch = session.batch();
        Set<Integer> moving = new TreeSet<>();
        for (int relay : relays) {
            if (closed.getOrDefault(relay, !close) != close) {
                require(refusal(relay));
                moving.add(relay);
            }
        }
        if (moving.isEmpty()) {
            return;
        }
        // Once a relay is open, nothing else would show that it had not been closed for the readings so far.
        Set<Integer> held = new TreeSet<>(moving);
        held.removeIf(relay -> !closed.getOrDefault(relay, false));
        Answer before = held.isEmpty() ? null : batch.ask(":ROUT:CLOS? " + list(held));
        batch.send((close ? ":ROUT:CLOS " : ":ROUT:OPEN ") + list(moving));
        batch.ask("*OPC?");
        // A reset opens every relay, so those that were closed are read back too.
        Set<Integer> read = new TreeSet<>(moving);
        moving.forEach(relay -> closed.put(relay, close));
        closed.forEach((relay, isClosed) -> {
            if (isClosed) {
                read.add(relay);
            }
        });
        verify(batch, read);
        if (before != null && !before.text().matches("1(,1)*")) {
            throw before.wrong("closed relays");
        }
    }

    @Override
    public void confirm() {
        if (closed.isEmpty()) {
            super.confirm();
        } else {
            verify(session.batch(), closed.keySet());
        }
    }

    private void verify(Batch batch, Set<Integer> relays) {
        Answer states = batch.ask(":ROUT:CLOS? " + list(relays));
        batch.run();
        StringJoiner due = new StringJoiner(",");
        relays.forEach(relay -> due.add(closed.getOrDefault(relay, false) ? "1" : "0"));
        if (!states.text().equals(due.toString())) {
            throw states.wrong(due.toString());
        }
    }

    private static String list(Set<Integer> relays) {
        StringJoiner list = new StringJoiner(",", "(@", ")");
        relays.forEach(relay -> list.add(relay.toString()));
        return list.toString();
    }
}
