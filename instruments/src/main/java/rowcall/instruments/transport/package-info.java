/** Bytes to and from one instrument. This is all that the simulator knows of the rest of Rowcall. */
@NullMarked
package rowcall.instruments.transport;

import org.jspecify.annotations.NullMarked;
