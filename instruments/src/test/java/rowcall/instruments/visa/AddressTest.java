package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @Test
    void lanAddressesTakeTheirDefaults() {
        assertThat(Address.parse("TCPIP0::scope.example::5025::SOCKET"))
                .isEqualTo(new Address.Socket("scope.example", 5025));
        assertThat(Address.parse(" tcpip::[::1]::5555::socket ")).isEqualTo(new Address.Socket("::1", 5555));
        Address vxi11 = new Address.Vxi11("gen.example", OptionalInt.empty(), "inst0");
        assertThat(Stream.of("TCPIP::gen.example", "TCPIP0::gen.example::INSTR", "TCPIP1::gen.example::inst0")
                        .map(Address::parse))
                .containsOnly(vxi11);
        assertThat(Address.parse("TCPIP::gateway.example,1024::gpib0,5::INSTR"))
                .isEqualTo(new Address.Vxi11("gateway.example", OptionalInt.of(1024), "gpib0,5"));
        assertThat(Address.parse("TCPIP::gen.example::hislip0::INSTR"))
                .isEqualTo(new Address.Hislip("gen.example", 4880, "hislip0"));
        assertThat(Address.parse("TCPIP::gen.example::HiSLIP1,4881"))
                .isEqualTo(new Address.Hislip("gen.example", 4881, "HiSLIP1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPIB0::7::INSTR",
                "USB0::0x2A8D::0x1301::MY1::INSTR",
                "ASRL/dev/ttyUSB0::INSTR",
                "ASRL3",
                "Scope_1"
            })
    void otherBusesAndAliasesAreLeftToTheVendorsLibrary(String address) {
        assertThat(Address.parse(address)).isEqualTo(new Address.Vendor(address));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | does not begin with an interface
            scope.example:5025                   | does not begin with an interface
            TCIP0::scope.example::INSTR          | does not begin with an interface
            TCPIP0                               | host name
            TCPIP0::::5025::SOCKET               | host name
            TCPIP0::scope.example:5025::SOCKET   | host name
            TCPIP0::scope.example::SOCKET        | needs one port
            TCPIP0::scope.example::5025          | followed by ::SOCKET
            TCPIP0::scope.example::5025::INSTR   | followed by ::SOCKET
            TCPIP0::scope.example::5025::SOCKETS | followed by ::SOCKET
            TCPIP0::scope.example::0::SOCKET     | from 1 to 65535
            TCPIP0::scope.example::65536::SOCKET | from 1 to 65535
            TCPIP0::scope.example,x::INSTR       | from 1 to 65535
            TCPIP0::scope.example::hislip0,      | from 1 to 65535
            TCPIP0::scope.example,4880::hislip0  | after the device name
            TCPIP0::scope.example::inst0::INST   | only a device name
            """)
    void aMalformedAddressGetsItsCauseAndTheRightForms(String address, String cause) {
        assertThatThrownBy(() -> Visa.check(address))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'" + address + "'", cause, "TCPIP0::host::5025::SOCKET");
    }

    @Property(seed = "11", tries = 300)
    void anyTextIsALanAddressOrGetsAMessage(
            @ForAll @CharRange(from = ',', to = '^') @StringLength(max = 12) String tail) {
        try {
            assertThat(Address.parse("TCPIP::h" + tail + "::INSTR")).isNotInstanceOf(Address.Vendor.class);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("is not a VISA address");
        }
    }
}
