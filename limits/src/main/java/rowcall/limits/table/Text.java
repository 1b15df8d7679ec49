package rowcall.limits.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import rowcall.limits.BadInput;

/** The one place that turns a user's file into text: UTF-8, -16 or -32 where the bytes say so, else Windows-1252. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int HEAD = 4096;
    private static final char MARK = '\ufeff';

    private Text() {}

    /** Bytes that can be read more than once. */
    private interface Bytes {
        InputStream open() throws IOException;
    }

    /** The text, without a byte-order mark. Bytes that are no text are {@link BadInput}, which the caller places. */
    public static String decode(byte[] bytes) {
        try {
            String text = charset(() -> new ByteArrayInputStream(bytes))
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            if (text.indexOf('\0') >= 0) {
                throw notText();
            }
            int start = 0;
            while (start < text.length() && text.charAt(start) == MARK) {
                start++;
            }
            return text.substring(start);
        } catch (IOException e) {
            throw notText();
        }
    }

    public static String read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes);
            if (in.read() >= 0) {
                throw tooLarge(maxBytes);
            }
            return decode(bytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (BadInput e) {
            throw e.at(file.toString());
        }
    }

    /** For files too large to hold. */
    static Charset charset(Path file) throws IOException {
        return charset(() -> Files.newInputStream(file));
    }

    private static Charset charset(Bytes bytes) throws IOException {
        byte[] head;
        try (InputStream in = bytes.open()) {
            head = in.readNBytes(HEAD);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return start.startsWith("efbbbf") || isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
        }
        // In UTF-16 every Latin letter has a zero byte, always on the same side.
        int most = Math.max(zeros[0], zeros[1]);
        if (most < head.length / 8 || Math.min(zeros[0], zeros[1]) > most / 8) {
            throw notText();
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isUtf8(Bytes bytes) throws IOException {
        try (Reader in = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Undoes what Excel does to UTF-8 that has no byte-order mark: it takes it for Windows-1252, so µ becomes Âµ. */
    static String mended(String text) {
        if (text.chars().noneMatch(c -> c >= 'Â' && c <= 'ï')) {
            return text;
        }
        try {
            ByteBuffer bytes = WINDOWS.newEncoder().encode(CharBuffer.wrap(text));
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            return text;
        }
    }

    static BadInput notText() {
        return new BadInput("this is not a text file, or it is damaged. Save it again as UTF-8 text.");
    }

    static BadInput tooLarge(long maxBytes) {
        String most = maxBytes >= 1 << 20 ? (maxBytes >> 20) + " MB" : maxBytes + " bytes";
        return new BadInput("it holds more than " + most + ", the most that is read. Check that it is the right file.");
    }

    static BadInput unreadable(Path file, IOException e) {
        if (e instanceof CharacterCodingException) {
            return notText().at(file.toString());
        }
        String cause = Files.isDirectory(file)
                ? "this is a folder. Name a file."
                : e instanceof NoSuchFileException
                        ? "there is no such file. Check the name and the folder."
                        : e instanceof AccessDeniedException
                                ? "you may not read this file. Check its permissions."
                                : "it cannot be read (" + e.getMessage() + ").";
        return new BadInput(cause).at(file.toString());
    }
}
