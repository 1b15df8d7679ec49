/** Voltages held as formulas (levels, edges, a sine, clip limits), and sampled only when an instrument looks. */
@NullMarked
package rowcall.simulator.signal;

import org.jspecify.annotations.NullMarked;
