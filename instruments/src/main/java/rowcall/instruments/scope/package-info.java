/** Oscilloscope drivers. */
@NullMarked
package rowcall.instruments.scope;

import org.jspecify.annotations.NullMarked;
