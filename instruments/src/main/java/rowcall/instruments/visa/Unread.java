package rowcall.instruments.visa;

import java.nio.ByteBuffer;

/** The piece of a reply that has arrived but has not been read, for protocols that mark a reply's end. */
final class Unread {
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private boolean midLine;
    private boolean owesLineFeed;

    boolean isEmpty() {
        return !piece.hasRemaining() && !owesLineFeed;
    }

    /** An instrument may end a reply with the protocol's mark alone. Readers get the line feed that it stands for. */
    void arrived(byte[] bytes, boolean end) {
        piece = ByteBuffer.wrap(bytes);
        if (bytes.length > 0) {
            midLine = bytes[bytes.length - 1] != '\n';
        }
        owesLineFeed = end && midLine;
        midLine &= !end;
    }

    int take(byte[] buffer, int offset, int length) {
        int count = Math.min(length, piece.remaining());
        piece.get(buffer, offset, count);
        if (owesLineFeed && count < length) {
            buffer[offset + count++] = '\n';
            owesLineFeed = false;
        }
        return count;
    }
}
