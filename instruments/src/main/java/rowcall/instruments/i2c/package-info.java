/** I2C controller drivers. */
@NullMarked
package rowcall.instruments.i2c;

import org.jspecify.annotations.NullMarked;
