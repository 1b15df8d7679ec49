package rowcall.instruments.visa;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import rowcall.instruments.transport.Poller;

/**
 * A TCP connection whose every wait ends at a deadline. It is non-blocking because a blocking socket cannot bound a
 * write. An interrupt is kept but ends no wait: an interrupted thread must still be able to switch the bench off.
 */
final class Wire implements Closeable {
    private final SocketChannel channel;
    private final Selector selector;
    private final ByteBuffer input = ByteBuffer.allocateDirect(32 * 1024).limit(0);
    private final Poller poller = new Poller();

    private Wire() throws IOException {
        selector = Selector.open();
        try {
            channel = SocketChannel.open();
        } catch (IOException e) {
            selector.close();
            throw e;
        }
    }

    /** Tries each of the host's addresses, since a name often has an IPv6 one that the instrument ignores. */
    static Wire connect(String host, int port, Deadline deadline) throws IOException {
        IOException failure = new UnknownHostException(host);
        for (InetAddress address : resolve(host, deadline)) {
            Wire wire = new Wire();
            try {
                wire.connect(new InetSocketAddress(address, port), deadline);
                return wire;
            } catch (IOException e) {
                wire.close();
                failure = e;
            }
        }
        String message = "cannot connect to " + host + " port " + port + ": " + failure.getMessage();
        throw failure instanceof InterruptedIOException
                ? new InterruptedIOException(message)
                : new IOException(message, failure);
    }

    /** The system's resolver takes no timeout, so it gets a thread that can be left behind. */
    private static InetAddress[] resolve(String host, Deadline deadline) throws IOException {
        FutureTask<InetAddress[]> lookup = new FutureTask<>(() -> InetAddress.getAllByName(host));
        Thread thread = new Thread(lookup, "resolve " + host);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return lookup.get(deadline.millisLeft(), TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw new IOException("the host name " + host + " is unknown", e);
        } catch (TimeoutException e) {
            throw new InterruptedIOException(
                    "looking up " + host + " " + deadline.missed().getMessage());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void connect(InetSocketAddress address, Deadline deadline) throws IOException {
        channel.configureBlocking(false);
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        channel.connect(address);
        while (!channel.finishConnect()) {
            await(SelectionKey.OP_CONNECT, deadline);
        }
    }

    void write(ByteBuffer bytes, Deadline deadline) throws IOException {
        try {
            channel.write(bytes);
            while (bytes.hasRemaining()) {
                await(SelectionKey.OP_WRITE, deadline);
                channel.write(bytes);
            }
        } catch (ClosedChannelException e) {
            throw closed(e);
        }
    }

    /** Sends what fits at once and ignores failure: for a farewell that must not hold up closing. */
    void offer(ByteBuffer bytes) {
        try {
            channel.write(bytes);
        } catch (IOException e) {
            // The connection is gone, which ends the session just as well.
        }
    }

    /** Reads at least one byte, and returns how many. */
    int read(byte[] buffer, int offset, int length, Deadline deadline) throws IOException {
        if (!input.hasRemaining()) {
            fill(deadline);
        }
        int count = Math.min(length, input.remaining());
        input.get(buffer, offset, count);
        return count;
    }

    /** Reads exactly {@code length} bytes, which the caller has bounded. */
    byte[] read(int length, Deadline deadline) throws IOException {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            done += read(bytes, done, length - done, deadline);
        }
        return bytes;
    }

    private void fill(Deadline deadline) throws IOException {
        input.clear();
        try {
            int count = poller.poll(() -> channel.read(input));
            while (count == 0) {
                await(SelectionKey.OP_READ, deadline);
                count = channel.read(input);
            }
            if (count < 0) {
                throw new EOFException("the instrument closed the connection");
            }
        } catch (ClosedChannelException e) {
            throw closed(e);
        } finally {
            input.flip();
        }
    }

    private void await(int operation, Deadline deadline) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            channel.register(selector, operation);
            selector.select(key -> {}, deadline.millisLeft());
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw closed(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static IOException closed(Exception cause) {
        return new IOException("the link was closed", cause);
    }

    @Override
    public void close() {
        try (selector) {
            channel.close();
        } catch (IOException e) {
            // Nothing more can be done for a connection that fails to close.
        }
    }
}
