/** Multimeter drivers. */
@NullMarked
package rowcall.instruments.meter;

import org.jspecify.annotations.NullMarked;
