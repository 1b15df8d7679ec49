package rowcall.station.lot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;
import rowcall.framework.result.Recorder;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.BadInput;
import rowcall.reports.content.Wording;

/** What went wrong, for the user: never a stack trace, and never a password. */
public final class Faults {
    /** A store's URL that was typed in the wrong place is quoted back by whatever refuses it. */
    private static final Pattern PASSWORD = Pattern.compile("(?i)(password=)\\S+|(:/{1,2}[^/\\s:@]+:)\\S+(?=@)");

    private Faults() {}

    public static String explain(Throwable failure) {
        return Wording.visible(PASSWORD.matcher(words(failure)).replaceAll("$1$2***"));
    }

    private static String words(Throwable failure) {
        if (failure instanceof BadInput
                || failure instanceof InstrumentException
                || failure instanceof Recorder.Failure) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return words(unchecked.getCause());
        }
        if (failure instanceof IOException refusal) {
            return cause(refusal) + ".";
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, such as with JAVA_OPTS=-Xmx2g.";
        }
        StackTraceElement[] calls = failure.getStackTrace();
        return "a fault in Rowcall or in a plug-in: " + failure + (calls.length == 0 ? "" : ", in " + calls[0]);
    }

    /** Why a file could not be used. Java's own message is often no more than the file's name. */
    public static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such folder";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }
}
