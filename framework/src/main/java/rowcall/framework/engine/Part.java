package rowcall.framework.engine;

/**
 * A part to test.
 *
 * @param nominal whether the simulator is to supply its nominal part, rather than draw one by the serial
 */
public record Part(String serial, boolean nominal) {}
