/** One small interface for each job on a bench, and the interface by which a driver is found. All numbers are in base units. */
@NullMarked
package rowcall.instruments.role;

import org.jspecify.annotations.NullMarked;
