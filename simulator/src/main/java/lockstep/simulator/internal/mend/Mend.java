package lockstep.simulator.internal.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.edit.GraphEdits;
import lockstep.simulator.internal.replay.Violation;

/** Transitions that would let the automata that refuse an event take it. */
public record Mend(String event, List<Addition> additions) {
  /** One new transition. */
  public record Addition(String automaton, String from, String to) {}

  /** None if it was a guard or a timer that failed, since no transition is missing then. */
  public static Optional<Mend> propose(Model model, Violation violation) {
    if (!violation.reason().isEmpty() || violation.blockedBy().isEmpty()) {
      return Optional.empty();
    }
    Labels labels = model.labels();
    List<Addition> additions = new ArrayList<>();
    for (Violation.Refusal refusal : violation.blockedBy()) {
      Optional<String> usual =
          usualTarget(
              model.automaton(refusal.automaton()).orElseThrow(), labels, violation.event());
      refusal
          .states()
          .forEach(
              state ->
                  additions.add(new Addition(refusal.automaton(), state, usual.orElse(state))));
    }
    return Optional.of(new Mend(violation.event(), additions));
  }

  /**
   * An event that always moves the automaton to one state means that state. Any other, such as one
   * that it only permits, should leave it where it is.
   */
  private static Optional<String> usualTarget(Automaton automaton, Labels labels, String event) {
    List<Edge> edges =
        automaton.edges().stream()
            .filter(edge -> labels.events(edge.labels()).contains(event))
            .toList();
    return edges.stream().map(Edge::to).distinct().count() == 1
            && !edges.stream().allMatch(Edge::isLoop)
        ? Optional.of(edges.get(0).to())
        : Optional.empty();
  }

  /** The same, with one of the additions leading elsewhere. */
  public Mend leading(int addition, String target) {
    List<Addition> changed = new ArrayList<>(additions);
    Addition old = additions.get(addition);
    changed.set(addition, new Addition(old.automaton(), old.from(), target));
    return new Mend(event, changed);
  }

  /** The model with the additions; each joins an edge that is there already, if it can. */
  public Model applyTo(Model model) {
    Model mended = model;
    for (Addition addition : additions) {
      Automaton automaton = mended.automatonNamed(addition.automaton());
      OptionalInt edge = GraphEdits.plainEdge(automaton, addition.from(), addition.to());
      mended =
          mended.replacing(
              automaton.name(),
              edge.isPresent()
                  ? GraphEdits.addLabels(automaton, edge.getAsInt(), List.of(event))
                  : GraphEdits.addEdge(automaton, Edge.of(addition.from(), addition.to(), event)));
    }
    return mended;
  }
}
