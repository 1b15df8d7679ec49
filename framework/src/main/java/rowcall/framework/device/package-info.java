/** What a datasheet says of a part (pins, ratings, registers, signals), and the conditions that can be put on it. */
@NullMarked
package rowcall.framework.device;

import org.jspecify.annotations.NullMarked;
