/** A rack of virtual instruments around one board, and the station file that describes it. */
@NullMarked
package rowcall.simulator.rack;

import org.jspecify.annotations.NullMarked;
