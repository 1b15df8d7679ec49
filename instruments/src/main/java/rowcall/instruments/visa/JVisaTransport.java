package rowcall.instruments.visa;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.transport.Transport;

/** A link through a vendor's VISA library. JVisa is not on Maven Central, so it is bound by reflection. */
final class JVisaTransport implements Transport {
    private static final String MANAGER = "xyz.froud.jvisa.JVisaResourceManager";
    private static final String INSTALL = "Install a VISA library (NI-VISA, Keysight IO Libraries or R&S VISA), and put"
            + " the JVisa jar (github.com/pfroud/JVisa) and the JNA jar that it needs in Rowcall's plugins folder";
    private static final int PIECE = 64 * 1024;

    private final Object manager;
    private final Object instrument;
    private final Duration writeTimeout;
    private final AtomicBoolean closed = new AtomicBoolean();
    private ByteBuffer unread = ByteBuffer.allocate(0);

    private JVisaTransport(Object manager, Object instrument, Duration writeTimeout) {
        this.manager = manager;
        this.instrument = instrument;
        this.writeTimeout = writeTimeout;
    }

    static Class<?> requireJar(Address.Vendor address, ClassLoader loader) {
        try {
            return Class.forName(MANAGER, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IllegalArgumentException(
                    "'" + address.resource() + "' is not a TCPIP address, so it needs JVisa, which is not installed. "
                            + INSTALL + "; or reach the instrument over LAN, as " + AddressParser.LAN_FORMS,
                    e);
        }
    }

    static Transport open(Address.Vendor address, ClassLoader loader, Duration timeout) throws IOException {
        Object manager;
        try {
            manager = requireJar(address, loader).getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException("JVisa cannot start (" + cause.getMessage() + "). " + INSTALL, cause);
        }
        try {
            Object instrument =
                    Objects.requireNonNull(call(manager, "openInstrument", String.class, address.resource()));
            call(instrument, "setTimeout", long.class, new Deadline(timeout).millisLeft());
            // A line feed may be part of a block.
            call(instrument, "setReadTerminationCharacterEnabled", boolean.class, false);
            call(instrument, "clear", new Class<?>[0]);
            return new JVisaTransport(manager, instrument, timeout);
        } catch (IOException e) {
            close(manager); // VISA closes a manager's sessions with it.
            throw e;
        }
    }

    @Override
    public void write(byte[] message) throws IOException {
        call(instrument, "setTimeout", long.class, new Deadline(writeTimeout).millisLeft());
        call(instrument, "write", byte[].class, message);
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
        Deadline deadline = new Deadline(timeout);
        while (!unread.hasRemaining()) {
            call(instrument, "setTimeout", long.class, deadline.millisLeft());
            unread = ((ByteBuffer) Objects.requireNonNull(call(instrument, "readBytes", int.class, PIECE))).rewind();
        }
        int count = Math.min(length, unread.remaining());
        unread.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            close(instrument);
            close(manager);
        }
    }

    private static void close(Object session) {
        try {
            call(session, "close", new Class<?>[0]);
        } catch (IOException e) {
            // Nothing more can be done for a session that fails to close.
        }
    }

    private static @Nullable Object call(Object target, String method, Class<?> type, Object argument)
            throws IOException {
        return call(target, method, new Class<?>[] {type}, argument);
    }

    private static @Nullable Object call(Object target, String method, Class<?>[] types, Object... arguments)
            throws IOException {
        try {
            return target.getClass().getMethod(method, types).invoke(target, arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            String message = "VISA " + method + " failed: " + cause.getMessage();
            // JVisa has one exception type, whose text holds the library's name or description of the status.
            boolean timeout = message.contains("VI_ERROR_TMO") || message.contains("Timeout expired");
            throw timeout ? new InterruptedIOException(message) : new IOException(message, cause);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException("this JVisa has no usable " + method + " method (" + e + "). " + INSTALL, e);
        }
    }
}
