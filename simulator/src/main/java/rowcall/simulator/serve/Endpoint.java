package rowcall.simulator.serve;

/** A virtual instrument as a server meets it. It keeps its state between connections, and is thread-safe. */
public interface Endpoint {
    /** The station's name for it. */
    String name();

    Connection connect();

    /** One client's unfinished input. */
    interface Connection {
        /**
         * Takes bytes as they arrive, cut anywhere, and returns the replies that they complete: often none.
         *
         * @param end whether the protocol marks the last byte as a message's end, which stands for a terminator
         */
        byte[] receive(byte[] bytes, int offset, int length, boolean end);

        /** A device clear: drops unfinished input and ends a blocked operation. */
        void clear();
    }
}
