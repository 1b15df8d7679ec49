/** Runs programs on the JUnit Platform: plan, part, row. */
@NullMarked
package rowcall.framework.engine;

import org.jspecify.annotations.NullMarked;
