/** Power supply drivers. */
@NullMarked
package rowcall.instruments.supply;

import org.jspecify.annotations.NullMarked;
