package rowcall.reports.pdf;

import com.lowagie.text.DocumentException;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an installed font for a character that the bundled one lacks. Nothing is read until one is asked for. */
final class SystemFonts {
    private static final int DEEPEST = 5;

    private final List<Path> folders;
    private final Map<Integer, Optional<BaseFont>> byCharacter = new HashMap<>();
    private final Map<Path, Optional<BaseFont>> embeddable = new HashMap<>();
    private @Nullable Map<Path, Font> installed;

    SystemFonts(List<Path> folders) {
        this.folders = folders;
    }

    /** Where Linux, macOS and Windows keep fonts. */
    static SystemFonts ofThisMachine() {
        String home = System.getProperty("user.home", "");
        String windows = Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows");
        return new SystemFonts(Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.local/share/fonts",
                        home + "/.fonts",
                        "/System/Library/Fonts",
                        "/Library/Fonts",
                        home + "/Library/Fonts",
                        windows + "/Fonts")
                .map(java.io.File::new)
                .filter(java.io.File::isDirectory)
                .map(java.io.File::toPath)
                .toList());
    }

    Optional<BaseFont> with(int character) {
        return byCharacter.computeIfAbsent(
                character,
                key -> installed().entrySet().stream()
                        .filter(font -> font.getValue().canDisplay(character))
                        .flatMap(font -> embeddable.computeIfAbsent(font.getKey(), SystemFonts::embed).stream())
                        .filter(font -> font.charExists(character))
                        .findFirst());
    }

    /** AWT reads only a font's character map to answer, where OpenPDF would keep all its metrics in memory. */
    private Map<Path, Font> installed() {
        if (installed == null) {
            installed = new TreeMap<>();
            for (Path file : folders.stream()
                    .flatMap(folder -> fontFiles(folder).stream())
                    .toList()) {
                try {
                    installed.put(file, Font.createFont(Font.TRUETYPE_FONT, file.toFile()));
                } catch (IOException | FontFormatException e) {
                    // A damaged font is one that has no glyph for us.
                }
            }
        }
        return installed;
    }

    private static List<Path> fontFiles(Path folder) {
        try (Stream<Path> files = Files.walk(folder, DEEPEST)) {
            return files.filter(file -> file.toString().matches("(?i).*\\.(ttf|ttc|otf)"))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Empty where the font's licence or format does not let it into a PDF. */
    private static Optional<BaseFont> embed(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc") ? file + ",0" : file.toString();
        try {
            return Optional.of(BaseFont.createFont(name, BaseFont.IDENTITY_H, true, false, null, null));
        } catch (IOException | DocumentException e) {
            return Optional.empty();
        }
    }
}
