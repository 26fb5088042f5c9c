/** The board: many automata at once, with their current states lit. */
@NullMarked
package lockstep.app.ide.board;

import org.jspecify.annotations.NullMarked;
