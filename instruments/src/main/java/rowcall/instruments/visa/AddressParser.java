package rowcall.instruments.visa;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one VISA resource string, or says what is wrong with it. */
final class AddressParser {
    static final String LAN_FORMS =
            "TCPIP0::host::5025::SOCKET, TCPIP0::host::inst0::INSTR (VXI-11) or TCPIP0::host::hislip0::INSTR";

    private static final int LONGEST = 512;
    private static final int HISLIP_PORT = 4880;
    private static final Pattern LAN = Pattern.compile(
            "TCPIP\\d*::(?:\\[(?<ipv6>[0-9a-f.]*:[0-9a-f:.]*(?:%[\\w.-]+)?)]|(?<name>[\\w.-]+))"
                    + "(?:,(?<port>[^:]*))?(?:::(?<rest>.*))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern VENDOR = Pattern.compile(
            "(?:GPIB-VXI|GPIB|USB|VXI|PXI)\\d*::[ -~]+|ASRL[!-~]+|visa://[ -~]+|[a-z][\\w-]*",
            Pattern.CASE_INSENSITIVE);

    private final String text;

    AddressParser(String text) {
        this.text = text.strip();
    }

    Address parse() {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("a VISA address has at most " + LONGEST + " characters");
        }
        Matcher lan = LAN.matcher(text);
        if (lan.matches()) {
            return lan(lan);
        }
        if (startsWith(text, "TCPIP")) {
            throw malformed("TCPIP must be followed by '::' and a host name or IP address (IPv6 in square brackets)");
        }
        if (VENDOR.matcher(text).matches()) {
            return new Address.Vendor(text);
        }
        throw malformed("it does not begin with an interface such as TCPIP0::, GPIB0:: or USB0::");
    }

    private Address lan(Matcher lan) {
        String host = Objects.requireNonNullElse(lan.group("ipv6"), lan.group("name"));
        String hostPort = lan.group("port");
        String rest = lan.group("rest");
        List<String> fields = new ArrayList<>(rest == null ? List.of() : List.of(rest.split("::", -1)));
        boolean socket = dropLast(fields, "SOCKET");
        if (socket) {
            if (fields.size() != 1 || hostPort != null) {
                throw malformed("a SOCKET address needs one port, between the host and SOCKET");
            }
            return new Address.Socket(host, port(fields.get(0)));
        }
        dropLast(fields, "INSTR");
        String device = fields.isEmpty() ? "inst0" : fields.get(0);
        if (device.matches("\\d+")) {
            throw malformed("a port must be followed by ::SOCKET");
        }
        if (fields.size() > 1 || !device.matches("[!-9;-~]+")) {
            throw malformed("after the host come only a device name and INSTR, or a port and SOCKET");
        }
        if (!startsWith(device, "hislip")) {
            return new Address.Vxi11(
                    host, hostPort == null ? OptionalInt.empty() : OptionalInt.of(port(hostPort)), device);
        }
        if (hostPort != null) {
            throw malformed("a HiSLIP port goes after the device name, as in hislip0,4880");
        }
        int comma = device.indexOf(',');
        return comma < 0
                ? new Address.Hislip(host, HISLIP_PORT, device)
                : new Address.Hislip(host, port(device.substring(comma + 1)), device.substring(0, comma));
    }

    private int port(String digits) {
        int port = digits.matches("\\d{1,5}") ? Integer.parseInt(digits) : 0;
        if (port < 1 || port > 65_535) {
            throw malformed("the port '" + digits + "' is not a number from 1 to 65535");
        }
        return port;
    }

    private static boolean dropLast(List<String> fields, String keyword) {
        boolean found = !fields.isEmpty() && fields.get(fields.size() - 1).equalsIgnoreCase(keyword);
        if (found) {
            fields.remove(fields.size() - 1);
        }
        return found;
    }

    private static boolean startsWith(String text, String keyword) {
        return text.regionMatches(true, 0, keyword, 0, keyword.length());
    }

    private IllegalArgumentException malformed(String cause) {
        return new IllegalArgumentException("'" + text + "' is not a VISA address: " + cause + ". Write " + LAN_FORMS);
    }
}
