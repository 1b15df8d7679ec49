/** A plan's rows as tests in a user's own JUnit suite. */
@NullMarked
package rowcall.framework.junit;

import org.jspecify.annotations.NullMarked;
