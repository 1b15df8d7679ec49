/** Station files: a lab's instruments, and how its socket board wires them to the part. */
@NullMarked
package rowcall.framework.station;

import org.jspecify.annotations.NullMarked;
