/** The immutable document: a model, its automata, events, layout and trace binding. */
@NullMarked
package lockstep.model.internal.automata;

import org.jspecify.annotations.NullMarked;
