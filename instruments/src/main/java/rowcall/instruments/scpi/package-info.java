/** The conversation that every driver holds: joined commands, read-backs, the error queue and checked replies. */
@NullMarked
package rowcall.instruments.scpi;

import org.jspecify.annotations.NullMarked;
