/** The generator files of libFAUDES. As in our models, only the states listed as marked are. */
@NullMarked
package lockstep.model.internal.format.gen;

import org.jspecify.annotations.NullMarked;
