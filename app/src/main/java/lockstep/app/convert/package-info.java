/** Writes a model to a file of any format, for the command line and the window alike. */
@NullMarked
package lockstep.app.convert;

import org.jspecify.annotations.NullMarked;
