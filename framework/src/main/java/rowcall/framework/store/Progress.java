package rowcall.framework.store;

import java.util.Set;
import rowcall.framework.result.Point;

/**
 * How far one part has got.
 *
 * @param complete the points at which it has a complete attempt
 * @param interrupted those at which it was begun, and has none
 */
public record Progress(String serial, Set<Point> complete, Set<Point> interrupted) {}
