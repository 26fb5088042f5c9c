/**
 * The Java API: the only package that later releases keep compatible. Its interfaces may gain
 * methods, so callers use them and do not implement them.
 */
@NullMarked
package lockstep.api;

import org.jspecify.annotations.NullMarked;
