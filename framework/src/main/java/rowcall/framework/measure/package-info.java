/** The measurement methods that come with Rowcall. */
@NullMarked
package rowcall.framework.measure;

import org.jspecify.annotations.NullMarked;
