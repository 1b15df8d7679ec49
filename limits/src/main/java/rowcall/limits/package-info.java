/** Quantities, units, min/typ/max and the verdicts that they give. */
@NullMarked
package rowcall.limits;

import org.jspecify.annotations.NullMarked;
