/** Levels, edges and sines from sampled traces, robust against noise, overshoot and quantisation. */
@NullMarked
package rowcall.framework.waveform;

import org.jspecify.annotations.NullMarked;
