/** YAML files as trees that know their lines, so that every complaint can name one. */
@NullMarked
package rowcall.framework.yaml;

import org.jspecify.annotations.NullMarked;
