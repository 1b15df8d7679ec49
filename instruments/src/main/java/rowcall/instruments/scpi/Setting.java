package rowcall.instruments.scpi;

/** How one setting is written ({@code before}, the value, {@code after}) and read back. */
public record Setting(String before, String after, String query) {
    /** The usual form: {@code HEADER value} and {@code HEADER?}. */
    public static Setting of(String header) {
        return new Setting(header + " ", "", header + "?");
    }
}
