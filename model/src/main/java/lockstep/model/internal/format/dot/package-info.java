/** Graphviz DOT: reads any drawing of an automaton, and writes the Linux kernel's dialect. */
@NullMarked
package lockstep.model.internal.format.dot;

import org.jspecify.annotations.NullMarked;
