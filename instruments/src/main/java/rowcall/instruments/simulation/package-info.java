/** The driver of the simulator's clock and part handler. */
@NullMarked
package rowcall.instruments.simulation;

import org.jspecify.annotations.NullMarked;
