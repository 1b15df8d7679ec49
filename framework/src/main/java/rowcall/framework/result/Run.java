package rowcall.framework.result;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sitting at one station, in which parts of a lot were tested.
 *
 * @param id unique among all stations
 * @param stationFile the station file's text
 * @param simulation the simulator's seed and parameters, for people to read; empty on a real bench
 * @param version Rowcall's
 */
public record Run(
        String id,
        Instant started,
        String operator,
        String station,
        String stationFile,
        List<Equipment> equipment,
        boolean simulated,
        String simulation,
        String version) {
    /** An instrument as it named itself. */
    public record Equipment(
            String name,
            String driver,
            String address,
            String identity,
            @Nullable LocalDate calibrationDue) {}

    /** The instruments whose calibration had lapsed on the day of the run, in UTC. */
    public List<Equipment> overdue() {
        LocalDate day = LocalDate.ofInstant(started, ZoneOffset.UTC);
        return equipment.stream()
                .filter(one ->
                        one.calibrationDue() != null && one.calibrationDue().isBefore(day))
                .toList();
    }
}
