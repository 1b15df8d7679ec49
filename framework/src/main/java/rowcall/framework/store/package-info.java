/** Keeps results in SQLite or PostgreSQL, each row as it is measured. Nothing stored is ever erased. */
@NullMarked
package rowcall.framework.store;

import org.jspecify.annotations.NullMarked;
