/** Testing the parts of a lot into a store. The command line and the operator page share it. */
@NullMarked
package rowcall.station.lot;

import org.jspecify.annotations.NullMarked;
