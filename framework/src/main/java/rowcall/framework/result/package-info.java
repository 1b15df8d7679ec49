/** The result record: plain data that the store keeps and every report is made from. */
@NullMarked
package rowcall.framework.result;

import org.jspecify.annotations.NullMarked;
