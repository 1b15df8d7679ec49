/** The M52780SP's on-screen display controller. */
@NullMarked
package rowcall.simulator.ic.osd;

import org.jspecify.annotations.NullMarked;
