package rowcall.simulator.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import rowcall.instruments.transport.Poller;

/** Raw SCPI over TCP. */
record SocketService(Endpoint endpoint) implements Listener.Service {
    @Override
    public void serve(Socket client) throws IOException {
        InputStream in = client.getInputStream();
        OutputStream out = client.getOutputStream();
        Inbox inbox = new Inbox(endpoint);
        byte[] buffer = new byte[4096];
        Poller poller = new Poller();
        while (true) {
            poller.poll(in::available);
            int count = in.read(buffer);
            if (count < 0) {
                return;
            }
            byte[] replies = inbox.receive(buffer, count, false);
            if (replies.length > 0) {
                out.write(replies);
            }
        }
    }
}
