/** How parts behave over a sweep, and how far the bench that measured them can be trusted. */
@NullMarked
package rowcall.reports.characterization;

import org.jspecify.annotations.NullMarked;
