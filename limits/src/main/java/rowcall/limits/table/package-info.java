/** Users' text files, CSV and xlsx tables as people really save them, and the lab's own table of limits. */
@NullMarked
package rowcall.limits.table;

import org.jspecify.annotations.NullMarked;
