/** The simulator's entry point. */
@NullMarked
package rowcall.simulator;

import org.jspecify.annotations.NullMarked;
