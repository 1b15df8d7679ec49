package xyz.froud.jvisa;

import static xyz.froud.jvisa.JVisaResourceManager.CALLS;

import java.nio.ByteBuffer;

/** A stand-in for JVisa's class. It echoes the last message. */
public final class JVisaInstrument {
    private byte[] echo = {};
    private long timeout;

    public void write(byte[] message) {
        echo = message;
    }

    public ByteBuffer readBytes(int count) throws Exception {
        if (echo.length == 0) {
            throw new Exception("Timeout expired after " + timeout + " ms");
        }
        ByteBuffer read = ByteBuffer.allocate(count).put(echo).flip();
        echo = new byte[0];
        return read;
    }

    public void setTimeout(long millis) {
        timeout = millis;
    }

    public void setReadTerminationCharacterEnabled(boolean enabled) {
        CALLS.add("terminator " + enabled);
    }

    public void clear() {
        CALLS.add("clear");
    }

    public void close() {
        CALLS.add("close");
    }
}
