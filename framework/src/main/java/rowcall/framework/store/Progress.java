package rowcall.framework.store;

/**
 * How far one part has got.
 *
 * @param attempts how many were begun, at all its points
 * @param complete how many of those ran to their end
 */
public record Progress(String serial, int attempts, int complete) {}
