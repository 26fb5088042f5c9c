/** The panel on the left, which lists the model's automata, events and groups. */
@NullMarked
package lockstep.app.ide.tree;

import org.jspecify.annotations.NullMarked;
