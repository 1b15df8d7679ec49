/** Compares results with those of an earlier run. */
@NullMarked
package rowcall.framework.baseline;

import org.jspecify.annotations.NullMarked;
