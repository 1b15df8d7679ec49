package rowcall.limits;

import java.util.Locale;

/** Where a row's limits come from. */
public enum Origin {
    /** As in the part's own datasheet. */
    PRINTED,
    /** The datasheet contradicts itself; the row's note gives the printed figure and the reason. */
    CORRECTED,
    /** The printed figure is a demand on the input, so the measured trip point is judged the other way round. */
    REQUIREMENT,
    /** A sibling part's figure. A verdict that rests on it is provisional. */
    BORROWED,
    /** No limit is known. */
    NONE,
    /** Worked out from a functional description. */
    DERIVED,
    /** From the lab's own limits file. */
    OVERRIDE;

    /** As plans and reports spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
