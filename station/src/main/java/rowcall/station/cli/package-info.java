/** The commands. Its public types are for the launcher, not for users' code. */
@NullMarked
package rowcall.station.cli;

import org.jspecify.annotations.NullMarked;
