/** A station's instruments working together around one part: conditions in, traces and readings out, and the safe state. */
@NullMarked
package rowcall.framework.bench;

import org.jspecify.annotations.NullMarked;
