package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.Switch;
import rowcall.simulator.twin.Model;

class SwitchContractTest {
    static Stream<Model> models() {
        return Jig.models(Switch.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void movesTheRelaysNamedAndNoOthers(Model model) {
        Jig jig = new Jig(model);
        Switch unit = jig.open(Switch.class);
        int slot = model.perSlot();
        unit.make(Set.of(slot + 1, 3 * slot + 20));
        unit.make(Set.of(2 * slot + 5));
        unit.release(Set.of(slot + 1));
        unit.confirm();
        assertThat(jig.closed).containsExactly(205, 320);
        jig.open(Switch.class).release(Set.of(2 * slot + 5, 3 * slot + 20));
        assertThat(jig.closed).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void knowsWhichRelaysItsModulesHave(Model model) {
        Switch unit = new Jig(model).open(Switch.class);
        int slot = model.perSlot();
        assertThat(List.of(1, slot, slot + 21, 4 * slot + 1, 9 * slot + 1))
                .allMatch(relay -> unit.refusal(relay).isPresent());
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesARelayThatOpened(Model model) {
        Jig jig = new Jig(model);
        Switch unit = jig.open(Switch.class);
        unit.make(Set.of(model.perSlot() + 1));
        jig.talk("*RST");
        assertThatThrownBy(unit::confirm).hasMessageContaining("ROUT:CLOS?");
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesWhenReleasingItsOnlyRelayThatItWasOpenAlready(Model model) {
        Jig jig = new Jig(model);
        Switch unit = jig.open(Switch.class);
        unit.make(Set.of(model.perSlot() + 1));
        jig.talk("*RST");
        assertThatThrownBy(() -> unit.release(Set.of(model.perSlot() + 1))).hasMessageContaining("closed relays");
    }
}
