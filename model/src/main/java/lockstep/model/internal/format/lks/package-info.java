/** Lockstep's own text format, described in docs/lks.md. */
@NullMarked
package lockstep.model.internal.format.lks;

import org.jspecify.annotations.NullMarked;
