/** What every virtual instrument shares: the message grammar, the error queue, the clock and the noise. */
@NullMarked
package rowcall.simulator.scpi;

import org.jspecify.annotations.NullMarked;
