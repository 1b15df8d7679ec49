/** What every IC model shares: its pins, and the parameters that make one part differ from the next. */
@NullMarked
package rowcall.simulator.ic;

import org.jspecify.annotations.NullMarked;
