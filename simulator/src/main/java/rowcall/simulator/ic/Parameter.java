package rowcall.simulator.ic;

/** A physical parameter that {@code --sim} can set. {@code nominal} is written as a user would give it. */
public record Parameter(String name, String nominal, String unit, String meaning) {}
