package rowcall.instruments.chamber;

import java.util.Optional;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Figures;
import rowcall.instruments.scpi.ScpiInstrument;

/** What the chamber drivers share. A controller does not know its chamber's range, so the station file may give it. */
abstract class Thermal extends ScpiInstrument implements Chamber {
    /** Both controllers keep a set point to a tenth of a degree. */
    static final double TOLERANCE = 0.06;

    private final double lowest;
    private final double highest;

    Thermal(Link link, String family, double usualLowest, double usualHighest) {
        super(link, Dialect.BARE, family);
        lowest = Figures.setting(link.settings(), "lowest", "°C", usualLowest);
        highest = Figures.setting(link.settings(), "highest", "°C", usualHighest);
        if (lowest >= highest) {
            throw new IllegalArgumentException("setting 'lowest' must lie below 'highest'");
        }
    }

    @Override
    public final Optional<String> refusal(double celsius) {
        return celsius >= lowest && celsius <= highest
                ? Optional.empty()
                : Optional.of(
                        "the chamber covers " + lowest + " to " + highest + " °C, and " + celsius + " °C is needed");
    }

    /** An open or shorted sensor reads far outside any chamber's range. */
    static double plausible(double celsius, Answer reading) {
        if (celsius < -200 || celsius > 400) {
            throw reading.wrong("a temperature");
        }
        return celsius;
    }
}
