/** Reaches instruments by VISA address: raw sockets, VXI-11 and HiSLIP in Java, and every other bus through JVisa. */
@NullMarked
package rowcall.instruments.visa;

import org.jspecify.annotations.NullMarked;
