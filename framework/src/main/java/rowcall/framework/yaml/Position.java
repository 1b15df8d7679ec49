package rowcall.framework.yaml;

/** A line of a file, or of a class-path {@code resource}. {@code file} is the name that messages use. */
public record Position(String file, boolean resource, int line) {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}
