/** Reads and writes a model in whichever format its file has. */
@NullMarked
package lockstep.model.internal.files;

import org.jspecify.annotations.NullMarked;
