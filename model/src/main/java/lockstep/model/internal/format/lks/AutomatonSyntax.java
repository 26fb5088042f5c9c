package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.State;

/** Reads and writes the block of a generator or specification. */
final class AutomatonSyntax {
  private AutomatonSyntax() {}

  static Automaton read(String file, Outline.Block block, Scope automata, Scope labels) {
    var head = new Cursor(file, block.head());
    head.take();
    String name = automata.declare(head, head.name("the automaton's name"));
    boolean enabled = !head.accept("off");
    head.end();

    var stateNames = new Scope("state", List.of());
    List<State> states = new ArrayList<>();
    List<String> note = new ArrayList<>();
    List<String> extraLabels = new ArrayList<>();
    List<String> defects = new ArrayList<>();
    for (Statement statement : block.body()) {
      if (statement.isEdge()) {
        continue;
      }
      var cursor = new Cursor(file, statement);
      if (cursor.accept("state")) {
        states.add(readState(cursor, stateNames));
      } else if (cursor.accept("note")) {
        note.add(cursor.string("the note"));
      } else if (cursor.accept("alphabet")) {
        extraLabels.addAll(labels.useAll(cursor));
      } else if (cursor.accept("defect")) {
        defects.add(cursor.string("the defect"));
      } else {
        throw LksParser.strayStatement(cursor, statement, "an edge such as 'a -> b: event'");
      }
      cursor.end();
    }
    List<Edge> edges =
        block.body().stream()
            .filter(Statement::isEdge)
            .map(statement -> readEdge(new Cursor(file, statement), stateNames, labels))
            .toList();
    Automaton.Kind kind = Objects.requireNonNull(Syntax.KINDS.get(block.head().keyword()));
    return new Automaton(
        name, kind, enabled, String.join(" ", note), states, edges, extraLabels, defects);
  }

  private static State readState(Cursor cursor, Scope stateNames) {
    State state = State.named(stateNames.declare(cursor, cursor.name("the state's name")));
    while (true) {
      if (cursor.accept("initial")) {
        state = state.withInitial(true);
      } else if (cursor.accept("marked")) {
        state = state.withMarked(true);
      } else if (cursor.accept("forbidden")) {
        state = state.withForbidden(true);
      } else {
        return cursor.accept("invariant")
            ? state.withInvariant(ConditionSyntax.read(cursor))
            : state;
      }
    }
  }

  private static Edge readEdge(Cursor cursor, Scope stateNames, Scope labels) {
    String from = stateNames.use(cursor, cursor.name("a state"));
    cursor.expect("->");
    String to = stateNames.use(cursor, cursor.name("a state"));
    Edge edge = Edge.of(from, to, cursor.accept(":") ? labels.useAll(cursor) : List.of());
    if (cursor.accept("if")) {
      edge = edge.withGuard(ConditionSyntax.read(cursor));
    }
    if (cursor.accept("reset")) {
      edge = edge.withResets(cursor.names("a variable").stream().map(Token::text).toList());
    }
    if (cursor.accept("caption")) {
      edge = edge.withCaption(cursor.string("the caption"));
    }
    cursor.end();
    return edge;
  }

  static void write(Automaton automaton, Lines out) {
    String keyword =
        switch (automaton.kind()) {
          case GENERATOR -> "generator";
          case SPECIFICATION -> "spec";
          case SUPERVISOR -> "supervisor";
        };
    out.open(keyword + " " + Syntax.name(automaton.name()) + (automaton.enabled() ? "" : " off"));
    Lines.prose(automaton.note()).forEach(piece -> out.inner("note " + piece));
    automaton.defects().forEach(defect -> out.inner("defect " + Syntax.quoted(defect)));
    for (State state : automaton.states()) {
      out.inner(
          "state "
              + Syntax.name(state.name())
              + (state.initial() ? " initial" : "")
              + (state.marked() ? " marked" : "")
              + (state.forbidden() ? " forbidden" : "")
              + ConditionSyntax.clause("invariant", state.invariant()));
    }
    for (Edge edge : automaton.edges()) {
      out.inner(
          Lines.list(ends(edge) + (edge.labels().isEmpty() ? "" : ":"), edge.labels())
              + ConditionSyntax.clause("if", edge.guard())
              + (edge.resets().isEmpty() ? "" : Lines.list(" reset", edge.resets()))
              + (edge.caption().isEmpty() ? "" : " caption " + Syntax.quoted(edge.caption())));
    }
    if (!automaton.extraLabels().isEmpty()) {
      out.inner(Lines.list("alphabet", automaton.extraLabels()));
    }
  }

  static String ends(Edge edge) {
    return Syntax.name(edge.from()) + " -> " + Syntax.name(edge.to());
  }
}
