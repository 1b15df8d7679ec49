/** Switch unit drivers. */
@NullMarked
package rowcall.instruments.relay;

import org.jspecify.annotations.NullMarked;
