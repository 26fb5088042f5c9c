package lockstep.model.internal.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;

/** Common specifications, each made by naming the events that play its roles. */
public enum SpecPattern {
  ONLY_BETWEEN(
      "Only between",
      "%s can happen only between %s and %s.",
      "These events",
      "only after",
      "and before"),
  NEVER_WHILE(
      "Never while",
      "%s cannot happen between %s and %s.",
      "These events",
      "never after",
      "and before"),
  MUTUAL_EXCLUSION(
      "Mutual exclusion",
      "The section from %s to %s never overlaps the one from %s to %s.",
      "The first enters by",
      "and leaves by",
      "The second enters by",
      "and leaves by"),
  ALTERNATION("Alternation", "%s and %s take turns, in this order.", "First", "then");

  private final String title;
  private final String sentence;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> roles;

  SpecPattern(String title, String sentence, String... roles) {
    this.title = title;
    this.sentence = sentence;
    this.roles = List.of(roles);
  }

  public String title() {
    return title;
  }

  /** What to ask the user for, in order. */
  public List<String> roles() {
    return roles;
  }

  /** Adds the specification, and makes events of the names that are unknown. */
  public Model addTo(Model model, String name, List<List<String>> cast) {
    Labels labels = model.labels();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < roles.size(); i++) {
      if (cast.get(i).isEmpty()) {
        throw new InputException("'" + roles.get(i) + "' needs an event");
      }
      for (String event : labels.events(cast.get(i))) {
        if (!seen.add(event)) {
          throw new InputException("'" + event + "' cannot play two roles");
        }
      }
    }
    Automaton automaton = automaton(name, cast);
    return AutomatonEdits.add(EventEdits.declare(model, automaton.labels()), automaton);
  }

  /** The specification, given the events or groups of each role. It forbids only what it says. */
  public Automaton automaton(String name, List<List<String>> cast) {
    List<Edge> edges =
        switch (this) {
          case ONLY_BETWEEN -> window(cast, "inside");
          case NEVER_WHILE -> window(cast, "outside");
          case MUTUAL_EXCLUSION ->
              List.of(
                  Edge.of("free", "first", cast.get(0)),
                  Edge.of("first", "free", cast.get(1)),
                  Edge.of("free", "second", cast.get(2)),
                  Edge.of("second", "free", cast.get(3)));
          case ALTERNATION ->
              List.of(Edge.of("even", "odd", cast.get(0)), Edge.of("odd", "even", cast.get(1)));
        };
    Automaton automaton = Automaton.of(name, Automaton.Kind.SPECIFICATION, List.of(), List.of());
    for (String state : edges.stream().map(Edge::from).distinct().toList()) {
      automaton = GraphEdits.addState(automaton, state, null);
    }
    return automaton
        .withGraph(automaton.states(), edges)
        .withNote(
            sentence.formatted(cast.stream().map(labels -> String.join(" or ", labels)).toArray()));
  }

  /** Follows the opening and closing events without restricting them. */
  private static List<Edge> window(List<List<String>> cast, String allowedIn) {
    List<String> none = List.of();
    return List.of(
        Edge.of("outside", "inside", cast.get(1)),
        Edge.of("inside", "outside", cast.get(2)),
        Edge.of(
            "outside",
            "outside",
            Lists.union(allowedIn.equals("outside") ? cast.get(0) : none, cast.get(2))),
        Edge.of(
            "inside",
            "inside",
            Lists.union(allowedIn.equals("inside") ? cast.get(0) : none, cast.get(1))));
  }
}
