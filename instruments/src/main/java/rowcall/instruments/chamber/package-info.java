/** Temperature chamber and air stream drivers. */
@NullMarked
package rowcall.instruments.chamber;

import org.jspecify.annotations.NullMarked;
