/** What a measurement method is written against: its arguments from the plan, and the part on the bench. */
@NullMarked
package rowcall.framework.method;

import org.jspecify.annotations.NullMarked;
