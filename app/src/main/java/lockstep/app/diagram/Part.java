package lockstep.app.diagram;

import lockstep.model.internal.automata.Automaton;

/** Something on a diagram that can be pointed at. */
public sealed interface Part {
  record OfState(String name) implements Part {}

  /** An edge, by its index in {@link Automaton#edges()}. */
  record OfEdge(int index) implements Part {}

  /** The label of an edge, by the edge's index. */
  record OfLabel(int index) implements Part {}

  /** The note that lists the events which are in the alphabet but on no edge. */
  record Blocked() implements Part {}

  /** The edge itself in place of its label; any other part as it is. */
  default Part whole() {
    return this instanceof OfLabel label ? new OfEdge(label.index()) : this;
  }
}
