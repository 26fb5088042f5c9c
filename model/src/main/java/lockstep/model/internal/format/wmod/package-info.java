/** Waters and Supremica modules: reads them, expanded to plain automata, and writes them. */
@NullMarked
package lockstep.model.internal.format.wmod;

import org.jspecify.annotations.NullMarked;
