/** The process: its streams, its signals and its exit. */
@NullMarked
package rowcall.station;

import org.jspecify.annotations.NullMarked;
