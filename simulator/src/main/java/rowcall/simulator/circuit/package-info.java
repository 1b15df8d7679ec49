/** What the virtual instruments are plugged into, and the waves that pass between them. */
@NullMarked
package rowcall.simulator.circuit;

import org.jspecify.annotations.NullMarked;
