package rowcall.simulator.serve;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One instrument's HiSLIP 1.0 server (IVI-6.1), in synchronized mode. */
final class HislipService implements Listener.Service {
    static final String DEVICE = "hislip0";

    private static final int VERSION = 0x0100;
    private static final int VENDOR = 'R' << 8 | 'C';

    private static final int INITIALIZE = 0;
    private static final int INITIALIZE_RESPONSE = 1;
    private static final int DATA = 6;
    private static final int DATA_END = 7;
    private static final int CLEAR_COMPLETE = 8;
    private static final int CLEAR_ACKNOWLEDGE = 9;
    private static final int ASYNC_REMOTE_LOCAL = 10;
    private static final int ASYNC_REMOTE_LOCAL_RESPONSE = 11;
    private static final int ASYNC_SIZE = 15;
    private static final int ASYNC_SIZE_RESPONSE = 16;
    private static final int ASYNC_INITIALIZE = 17;
    private static final int ASYNC_INITIALIZE_RESPONSE = 18;
    private static final int ASYNC_CLEAR = 19;
    private static final int ASYNC_CLEAR_ACKNOWLEDGE = 23;

    private static final int ONE_CHANNEL_ONLY = 2;
    private static final int BAD_INITIALIZATION = 3;

    private final Endpoint endpoint;
    private final Map<Integer, Session> sessions = new ConcurrentHashMap<>();
    private final AtomicInteger lastSession = new AtomicInteger();

    /** What a session's two threads share. */
    private static final class Session {
        final AtomicReference<@Nullable Socket> async = new AtomicReference<>();
        volatile int largestPayload = Inbox.LARGEST_MESSAGE;
        volatile boolean clearing;
    }

    HislipService(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public void serve(Socket client) throws IOException {
        HislipChannel channel = new HislipChannel(client);
        switch (channel.receive()) {
            case INITIALIZE -> openSession(channel);
            case ASYNC_INITIALIZE -> joinSession(client, channel);
            default -> throw channel.fatal(BAD_INITIALIZATION, "a connection must begin with Initialize");
        }
    }

    private void openSession(HislipChannel channel) throws IOException {
        if (!new String(channel.payload(), StandardCharsets.US_ASCII).equalsIgnoreCase(DEVICE)) {
            throw channel.fatal(BAD_INITIALIZATION, "the only device here is " + DEVICE);
        }
        Session session = new Session();
        int id;
        do {
            id = lastSession.incrementAndGet() & 0xFFFF;
        } while (sessions.putIfAbsent(id, session) != null);
        try {
            channel.send(INITIALIZE_RESPONSE, VERSION << 16 | id);
            serveData(session, channel);
        } finally {
            sessions.remove(id);
            Socket async = session.async.get();
            if (async != null) {
                Listener.drop(async);
            }
        }
    }

    private void serveData(Session session, HislipChannel channel) throws IOException {
        Inbox inbox = new Inbox(endpoint);
        while (true) {
            int type = channel.receive();
            if (session.async.get() == null) {
                throw channel.fatal(ONE_CHANNEL_ONLY, "the asynchronous channel is not open");
            }
            switch (type) {
                case DATA, DATA_END -> {
                    if (!session.clearing) {
                        byte[] data = channel.payload();
                        reply(channel, inbox.receive(data, data.length, type == DATA_END), session.largestPayload);
                    }
                }
                case CLEAR_COMPLETE -> {
                    inbox.clear();
                    session.clearing = false;
                    channel.send(CLEAR_ACKNOWLEDGE, 0);
                }
                default -> channel.unsupported(type);
            }
        }
    }

    /** A reply carries the id of the message that ended its query. */
    private static void reply(HislipChannel channel, byte[] reply, int largestPayload) throws IOException {
        for (int sent = 0; sent < reply.length; sent += largestPayload) {
            int length = Math.min(largestPayload, reply.length - sent);
            int type = sent + length == reply.length ? DATA_END : DATA;
            channel.send(type, 0, channel.parameter(), ByteBuffer.wrap(reply, sent, length));
        }
    }

    /** The synchronous channel is left open afterwards: commands may still be on their way along it. */
    private void joinSession(Socket client, HislipChannel channel) throws IOException {
        Session session = sessions.get(channel.parameter());
        if (session == null || !session.async.compareAndSet(null, client)) {
            throw channel.fatal(BAD_INITIALIZATION, "no such session");
        }
        channel.send(ASYNC_INITIALIZE_RESPONSE, VENDOR);
        while (true) {
            int type = channel.receive();
            switch (type) {
                case ASYNC_SIZE -> agreeSize(session, channel);
                case ASYNC_CLEAR -> {
                    session.clearing = true;
                    channel.send(ASYNC_CLEAR_ACKNOWLEDGE, 0);
                }
                case ASYNC_REMOTE_LOCAL -> channel.send(ASYNC_REMOTE_LOCAL_RESPONSE, 0);
                default -> channel.unsupported(type);
            }
        }
    }

    private static void agreeSize(Session session, HislipChannel channel) throws IOException {
        long theirs = channel.payload().length == 8
                ? ByteBuffer.wrap(channel.payload()).getLong()
                : 0;
        if (theirs >= 0 && theirs <= HislipChannel.HEADER) {
            throw channel.fatal(BAD_INITIALIZATION, "the largest message must hold more than a header");
        }
        if (theirs > 0) { // The size is unsigned: a negative one is larger than ours.
            session.largestPayload = (int) Math.min(theirs - HislipChannel.HEADER, Inbox.LARGEST_MESSAGE);
        }
        channel.send(ASYNC_SIZE_RESPONSE, 0, 0, ByteBuffer.allocate(8).putLong(0, HislipChannel.LARGEST_MESSAGE));
    }
}
