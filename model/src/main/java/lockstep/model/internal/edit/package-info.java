/** Edits as pure functions. One that cannot be made throws an InputException that says why. */
@NullMarked
package lockstep.model.internal.edit;

import org.jspecify.annotations.NullMarked;
