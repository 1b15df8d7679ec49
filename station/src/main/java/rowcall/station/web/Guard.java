package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rowcall.limits.BadInput;

/** Decides who may ask. Any web site that the operator has open can make the browser send requests here. */
final class Guard {
    private static final int SHORTEST_TOKEN = 16;
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f.]*:[0-9a-f:.]*]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final String BEARER = "Bearer ";

    private final String name;
    private final String token;

    /** With an empty {@code token}, none is asked for. */
    Guard(InetSocketAddress address, String token) {
        if (token.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            throw new BadInput("on " + address.getHostString()
                    + " other computers could switch the supplies. Set ROWCALL_TOKEN to a secret of at least "
                    + SHORTEST_TOKEN + " characters, or leave --listen out.");
        }
        if (!token.isEmpty() && !token.matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
            throw new BadInput("ROWCALL_TOKEN is too easy to guess, or cannot be sent. Give at least " + SHORTEST_TOKEN
                    + " ASCII letters, digits or signs, with no spaces.");
        }
        this.name = address.getHostString().toLowerCase(Locale.ROOT);
        this.token = token;
    }

    /**
     * Refuses a name that is not ours, which a site may have pointed at this address, and another site's requests. The
     * port is free, since a tunnel changes it.
     *
     * @param local the address at which the request came in
     */
    void checkSender(Headers headers, InetAddress local) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        Matcher parts = HOST.matcher(host);
        if (!parts.matches() || !isOurs(parts.group(1), local)) {
            throw new Refusal(
                    403, "foreign-host", "this station does not go by that name. Use the address that it printed.");
        }
        for (String origin : headers.getOrDefault("Origin", List.of())) {
            if (!origin.equalsIgnoreCase("http://" + host) && !origin.equalsIgnoreCase("https://" + host)) {
                throw foreignSite();
            }
        }
    }

    /** For the API. A link from another site may still lead to the page, which holds no data. */
    void checkCaller(Headers headers) {
        // A browser sends no Origin when it fetches an image or a script.
        String site = headers.getFirst("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            throw foreignSite();
        }
        String given = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
        boolean right = given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(given.substring(BEARER.length()).getBytes(UTF_8), token.getBytes(UTF_8));
        if (!token.isEmpty() && !right) {
            throw new Refusal(401, "token", "this station needs its token. Send 'Authorization: Bearer TOKEN'.");
        }
    }

    private boolean isOurs(String host, InetAddress local) {
        if (host.startsWith("[")) {
            try {
                // In brackets and with a colon it is parsed, and never looked up.
                InetAddress literal = InetAddress.getByName(host);
                return literal.equals(local) || (literal.isLoopbackAddress() && local.isLoopbackAddress());
            } catch (UnknownHostException malformed) {
                return false;
            }
        }
        return host.equals(name)
                || host.equals(local.getHostAddress())
                || (local.isLoopbackAddress() && (host.equals("localhost") || host.equals("127.0.0.1")));
    }

    private static Refusal foreignSite() {
        return new Refusal(
                403, "foreign-origin", "another site's page may not use this station. Open the station's own.");
    }
}
