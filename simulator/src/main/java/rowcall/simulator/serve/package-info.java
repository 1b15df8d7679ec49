/** Serves virtual instruments over TCP. */
@NullMarked
package rowcall.simulator.serve;

import org.jspecify.annotations.NullMarked;
