/** What every part needs: errors with a place, limits, progress, and safe reading and writing. */
@NullMarked
package lockstep.model.internal.support;

import org.jspecify.annotations.NullMarked;
