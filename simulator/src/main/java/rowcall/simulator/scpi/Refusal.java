package rowcall.simulator.scpi;

/** An entry of the error queue, by SCPI's numbers. Thrown, it ends the command that caused it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(int code, String text) {
        super((code > 0 ? "+" : "") + code + ",\"" + text + "\"", null, false, false);
    }

    static Refusal undefinedHeader() {
        return new Refusal(-113, "Undefined header");
    }

    public static Refusal conflict(String why) {
        return new Refusal(-221, "Settings conflict; " + why);
    }

    public static Refusal outOfRange() {
        return new Refusal(-222, "Data out of range");
    }

    public static Refusal illegalValue() {
        return new Refusal(-224, "Illegal parameter value");
    }

    /** The bit that it sets in the event status register. */
    int statusBit() {
        String message = String.valueOf(getMessage());
        return message.startsWith("-1") ? 32 : message.startsWith("-2") ? 16 : 8;
    }
}
