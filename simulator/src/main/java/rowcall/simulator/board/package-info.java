/** The socket boards: one description of each gives both its circuit and its station file's wiring. */
@NullMarked
package rowcall.simulator.board;

import org.jspecify.annotations.NullMarked;
