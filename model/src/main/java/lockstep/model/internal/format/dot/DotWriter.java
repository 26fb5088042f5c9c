package lockstep.model.internal.format.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Loss;
import lockstep.model.internal.format.Renaming;
import lockstep.model.internal.support.InputException;

/**
 * Writes an automaton in the one form that both dot2c, which reads by lines and spaces, and rvgen,
 * which has a grammar, take correctly. Every space and line break here matters to one of them.
 */
public final class DotWriter {
  /** rvgen recurses once per statement of a block, and overflows its stack at about 240. */
  private static final int MOST_UNGROUPED = 150;

  private static final int BLOCK = 40;
  private static final String NODE = "{node ";
  private static final Pattern NOT_IN_IDENTIFIER = Pattern.compile("\\W");

  private final Automaton automaton;
  private final Labels labels;
  private final Renaming states;
  private final Renaming events;
  private final String initial;

  private DotWriter(Automaton automaton, Labels labels) {
    this.automaton = automaton;
    this.labels = labels;
    states =
        new Renaming(automaton.states().stream().map(State::name).toList(), DotWriter::stateName);
    events = new Renaming(labels.alphabet(automaton), DotWriter::identifier);
    initial =
        states.of(
            automaton.states().stream().filter(State::initial).findFirst().orElseThrow().name());
  }

  /** Writes the model's one enabled automaton. */
  public static Export write(Model model) {
    List<Automaton> automata = model.enabledAutomata();
    if (automata.size() != 1) {
      throw new InputException(
          "a DOT file holds one automaton, and the model has "
              + automata.size()
              + (automata.isEmpty() ? "" : "; compose them (--compose) or pick one (--only)"));
    }
    KernelRules.check(automata.get(0), model.labels());
    var writer = new DotWriter(automata.get(0), model.labels());
    List<String> losses = Loss.allBut(model, Loss.LAYOUT);
    writer.states.report("state", losses);
    writer.events.report("event", losses);
    return new Export(writer.text(), losses);
  }

  private String text() {
    List<String> statements = statements();
    if (statements.size() > MOST_UNGROUPED) {
      return grouped(statements);
    }
    return "digraph state_automaton {\n\t"
        + String.join("\n\t", statements)
        + "\n\t{ rank = min ;\n\t\t\"%s\";\n\t\t\"%s\";\n\t}\n}\n"
            .formatted(DotGraph.INITIAL_PREFIX + initial, initial);
  }

  private List<String> statements() {
    String start = DotGraph.INITIAL_PREFIX + initial;
    List<String> statements = new ArrayList<>();
    statements.add(NODE + "[shape = plaintext, style=invis, label=\"\"] \"" + start + "\"};");
    for (State state : automaton.states()) {
      statements.add(
          NODE
              + "[shape = "
              + (state.marked() ? "doublecircle" : "circle")
              + "] \""
              + states.of(state.name())
              + "\"};");
    }
    statements.add("\"" + start + "\" -> \"" + initial + "\";");
    Map<String, Map<String, List<Edge>>> leaving = new HashMap<>();
    for (Edge edge : automaton.edges()) {
      if (!labels.events(edge.labels()).isEmpty()) {
        leaving
            .computeIfAbsent(edge.from(), unused -> new LinkedHashMap<>())
            .computeIfAbsent(edge.to(), unused -> new ArrayList<>())
            .add(edge);
      }
    }
    for (State state : automaton.states()) {
      statements.add(labelLine(state));
      leaving
          .getOrDefault(state.name(), Map.of())
          .values()
          .forEach(parallel -> statements.add(edgeLine(parallel)));
    }
    return statements;
  }

  private String labelLine(State state) {
    String name = states.of(state.name());
    String invariant = state.invariant().isAlways() ? "" : "\\n" + state.invariant();
    String position =
        state.position() == null ? "" : ", pos = \"" + point(state.position()) + "!\"";
    return "\"" + name + "\" [label = \"" + name + invariant + "\"" + position + "];";
  }

  /** rvgen keeps only the first edge between two states, so they all become one. */
  private String edgeLine(List<Edge> parallel) {
    Set<String> items = new LinkedHashSet<>();
    for (Edge edge : parallel) {
      String suffix = new DotLabels.Constraint(edge.guard(), edge.resets()).suffix();
      labels.events(edge.labels()).forEach(event -> items.add(events.of(event) + suffix));
    }
    Edge first = parallel.get(0);
    Route route = first.route();
    String via = route.via().stream().map(DotWriter::point).collect(Collectors.joining(" "));
    return "\""
        + states.of(first.from())
        + "\" -> \""
        + states.of(first.to())
        + "\" [ "
        + (via.isEmpty() ? "" : DotGraph.VIA + " = \"" + via + "\", ")
        + (route.label() == null
            ? ""
            : DotGraph.LABEL_OFFSET + " = \"" + point(route.label()) + "\", ")
        + "label = \""
        + String.join("\\n", items)
        + "\" ];";
  }

  /**
   * Wraps the statements in nested anonymous blocks. dot2c stops at a line that starts with a plain
   * brace and takes a node's name from the end of its line, so the braces go elsewhere.
   */
  private static String grouped(List<String> statements) {
    int depth = 2;
    while (Math.pow(BLOCK, depth + 1) < statements.size()) {
      depth++;
    }
    var out = new StringBuilder("digraph state_automaton {" + " {".repeat(depth));
    int owed = 0;
    for (int i = 0; i < statements.size(); i++) {
      for (int rest = i, level = 1;
          rest > 0 && rest % BLOCK == 0 && level <= depth;
          rest /= BLOCK) {
        owed = Math.max(owed, level++);
      }
      String statement = statements.get(i);
      if (owed > 0 && statement.startsWith(NODE)) {
        statement = NODE + "[] } " + "} ".repeat(owed) + "{ ".repeat(owed) + statement;
        owed = 0;
      } else if (owed > 0 && !statements.get(i - 1).startsWith(NODE)) {
        out.append("}".repeat(owed)).append("{".repeat(owed));
        owed = 0;
      }
      out.append("\n\t").append(statement);
    }
    return out.append("\n").append("}".repeat(depth + 1)).append("\n").toString();
  }

  private static String point(Point point) {
    return point.x() + "," + -point.y();
  }

  private static String identifier(String name) {
    String word = NOT_IN_IDENTIFIER.matcher(name).replaceAll("_");
    return Character.isDigit(word.charAt(0)) ? "_" + word : word;
  }

  /** dot2c marks a state if the name of a marking shape is anywhere on its line. */
  private static String stateName(String name) {
    String word = identifier(name).replaceAll("(?<=e)(?=llipse)|(?<=double)(?=circle)", "_");
    return word.startsWith(DotGraph.INITIAL_PREFIX) ? "s" + word : word;
  }
}
