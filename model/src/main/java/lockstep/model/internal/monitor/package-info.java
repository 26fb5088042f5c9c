/** Generates C from a model: dot2c's transition table, and kernel monitors around it. */
@NullMarked
package lockstep.model.internal.monitor;

import org.jspecify.annotations.NullMarked;
