/** A plan made ready to run: the rows selected, their order, and the points of a sweep. */
@NullMarked
package rowcall.framework.program;

import org.jspecify.annotations.NullMarked;
