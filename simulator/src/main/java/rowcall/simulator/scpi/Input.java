package rowcall.simulator.scpi;

import java.nio.charset.StandardCharsets;
import rowcall.simulator.serve.Endpoint;

/** Gathers one client's bytes into messages. */
final class Input implements Endpoint.Connection {
    /** Room for the longest waveform that can be sent as text. */
    private static final int LONGEST_MESSAGE = 1 << 20;

    private final Twin twin;
    private final StringBuilder unfinished = new StringBuilder();
    private boolean overrun;
    private boolean blocked;

    Input(Twin twin) {
        this.twin = twin;
    }

    @Override
    public synchronized byte[] receive(byte[] bytes, int offset, int length, boolean end) {
        String text = new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
        StringBuilder replies = new StringBuilder();
        int from = 0;
        for (int feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', from)) {
            gather(text.substring(from, feed));
            from = feed + 1;
            int last = unfinished.length() - 1;
            if (!twin.carriageReturns() || overrun) {
                replies.append(finish());
            } else if (last >= 0 && unfinished.charAt(last) == '\r') {
                unfinished.setLength(last);
                replies.append(finish());
            } else {
                gather("\n");
            }
        }
        gather(text.substring(from));
        if (end && (overrun || unfinished.length() > 0)) {
            replies.append(finish());
        }
        return replies.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void gather(String text) {
        overrun |= unfinished.length() + text.length() > LONGEST_MESSAGE;
        if (!overrun) {
            unfinished.append(text);
        }
    }

    private String finish() {
        String message = unfinished.toString();
        unfinished.setLength(0);
        if (overrun) {
            overrun = false;
            twin.overrun();
            return "";
        }
        try {
            return blocked ? "" : twin.run(message);
        } catch (Twin.Blocked waiting) {
            blocked = true;
            return "";
        }
    }

    @Override
    public synchronized void clear() {
        unfinished.setLength(0);
        overrun = false;
        blocked = false;
    }
}
