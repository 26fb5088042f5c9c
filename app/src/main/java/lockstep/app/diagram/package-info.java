/** Automata as drawings: where everything goes and how it is painted, with no JavaFX. */
@NullMarked
package lockstep.app.diagram;

import org.jspecify.annotations.NullMarked;
