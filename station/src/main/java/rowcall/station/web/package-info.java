/** The operator page, and the JSON API that it and factory systems call. */
@NullMarked
package rowcall.station.web;

import org.jspecify.annotations.NullMarked;
