package rowcall.framework.bench;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import rowcall.framework.station.Station;
import rowcall.instruments.role.InstrumentException;

/**
 * Keeps two runs on one computer from sharing an instrument. The lock is the operating system's, on a file named for
 * the address, so it goes when its process does, however that ends.
 */
final class StationLock implements AutoCloseable {
    private final List<FileChannel> held = new ArrayList<>();

    void take(Station station) {
        for (Map.Entry<String, Station.Entry> entry : byAddress(station).entrySet()) {
            Path file = Path.of(
                    System.getProperty("java.io.tmpdir"),
                    "rowcall-" + UUID.nameUUIDFromBytes(entry.getKey().getBytes(StandardCharsets.UTF_8)) + ".lock");
            try {
                if (!tryLock(file)) {
                    throw new InstrumentException("the station is in use: another run holds "
                            + entry.getValue().name() + " at "
                            + entry.getValue().address() + ". Wait for it, or stop it.");
                }
            } catch (IOException unlockable) {
                throw new InstrumentException(
                        "the station cannot be locked, since " + file + " cannot be written: "
                                + unlockable.getMessage(),
                        unlockable);
            }
        }
    }

    /** In one order for every run. */
    private static SortedMap<String, Station.Entry> byAddress(Station station) {
        SortedMap<String, Station.Entry> entries = new TreeMap<>();
        station.instruments().values().forEach(entry -> entries.put(entry.plainAddress(), entry));
        return entries;
    }

    private boolean tryLock(Path file) throws IOException {
        try {
            // Operators log in under their own names, and each must be able to lock the same file.
            boolean unused = Files.createFile(file).toFile().setWritable(true, false);
        } catch (FileAlreadyExistsException leftByAnEarlierRun) {
            // The file itself means nothing; only the lock on it does.
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        held.add(channel);
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    @Override
    public void close() {
        for (FileChannel channel : held) {
            try {
                channel.close();
            } catch (IOException ignored) {
                // The lock goes with the process at the latest.
            }
        }
        held.clear();
    }
}
