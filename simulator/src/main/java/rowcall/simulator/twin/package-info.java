/** The virtual instruments, each with the dialect, the limits and the traps of its model. */
@NullMarked
package rowcall.simulator.twin;

import org.jspecify.annotations.NullMarked;
