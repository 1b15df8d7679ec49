package rowcall.simulator.serve;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import rowcall.instruments.transport.Poller;

/** Raw SCPI over TCP. */
record SocketService(Endpoint endpoint) implements Listener.Service {
    @Override
    public void serve(Socket client) throws IOException {
        SocketChannel channel = client.getChannel();
        Inbox inbox = new Inbox(endpoint);
        ByteBuffer input = ByteBuffer.allocate(4096);
        Poller poller = new Poller();
        while (true) {
            channel.configureBlocking(false);
            input.clear();
            int count = poller.poll(() -> channel.read(input));
            if (count == 0) {
                channel.configureBlocking(true);
                count = channel.read(input);
            }
            if (count < 0) {
                return;
            }
            ByteBuffer replies = ByteBuffer.wrap(inbox.receive(input.array(), count, false));
            // What does not fit at once waits for the client.
            while (replies.hasRemaining()) {
                channel.write(replies);
                channel.configureBlocking(replies.hasRemaining());
            }
        }
    }
}
