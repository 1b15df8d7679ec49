/** Three-channel video pre-amplifiers, put together from shared blocks. */
@NullMarked
package rowcall.simulator.ic.preamp;

import org.jspecify.annotations.NullMarked;
