/** The tutorial's invented voltage regulator. */
@NullMarked
package rowcall.simulator.ic.regulator;

import org.jspecify.annotations.NullMarked;
