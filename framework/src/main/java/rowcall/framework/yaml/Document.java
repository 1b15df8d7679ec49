package rowcall.framework.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.table.Text;

/** A plan, device or station file, on disk or on the class path, of a format version that this release reads. */
public final class Document {
    private static final int FORMAT = 1;
    private static final int LARGEST_BYTES = 2 << 20;

    private final String name;
    private final String text;
    private final Node root;
    private final Function<String, Optional<Document>> neighbours;

    private Document(String name, boolean resource, String text, Function<String, Optional<Document>> neighbours) {
        this.name = name;
        this.text = text.replace("\r\n", "\n");
        this.neighbours = neighbours;
        // Text copied from a web page or a PDF has no-break spaces, which YAML takes for letters.
        this.root = TreeReader.read(name, resource, this.text.replace('\u00a0', ' '));
        Node format = root.get("format")
                .orElseThrow(() -> root.error("'format' is missing. Start the file with 'format: " + FORMAT + "'."));
        if (!format.text().equals(String.valueOf(FORMAT))) {
            throw format.error("format " + format.text() + " is not one that this Rowcall reads. It reads format "
                    + FORMAT + "; a later one needs a newer Rowcall.");
        }
    }

    public static Document of(String name, String text) {
        return new Document(name, false, text, other -> Optional.empty());
    }

    public static Document read(Path file) {
        return new Document(
                file.toString(), false, Text.read(file, LARGEST_BYTES), other -> find(file.getParent(), other));
    }

    /** The file of this name in a folder (the working one, if null), if there is one. */
    public static Optional<Document> find(@Nullable Path folder, String name) {
        try {
            Path file = folder == null ? Path.of(name) : folder.resolve(name);
            return Files.isRegularFile(file) ? Optional.of(read(file)) : Optional.empty();
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    public static Optional<Document> resource(String path) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        return resourceText(path).map(text -> new Document(path, true, text, other -> resource(folder + other)));
    }

    public static Optional<String> resourceText(String path) {
        try (InputStream stream = Document.class.getClassLoader().getResourceAsStream(path)) {
            return stream == null ? Optional.empty() : Optional.of(Text.decode(stream.readNBytes(LARGEST_BYTES)));
        } catch (IOException unreadable) {
            throw new BadInput(path + ": cannot be read: " + unreadable.getMessage());
        }
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** With Unix line ends, so that a checksum does not depend on how the file was checked out. */
    public String text() {
        return text;
    }

    public Node root() {
        return root;
    }

    /** A file named relative to this one. */
    public Optional<Document> neighbour(String other) {
        return neighbours.apply(other);
    }
}
