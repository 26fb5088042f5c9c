/** Compares the open model with its saved version or with another file. */
@NullMarked
package lockstep.app.ide.compare;

import org.jspecify.annotations.NullMarked;
