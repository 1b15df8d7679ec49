/** Function generator and RF source drivers. */
@NullMarked
package rowcall.instruments.generator;

import org.jspecify.annotations.NullMarked;
