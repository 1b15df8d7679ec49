/** Reads and checks plans: a datasheet's table, one entry a row. */
@NullMarked
package rowcall.framework.plan;

import org.jspecify.annotations.NullMarked;
