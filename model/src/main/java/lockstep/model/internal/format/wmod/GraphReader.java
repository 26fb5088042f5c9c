package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Determinism;
import lockstep.model.internal.format.wmod.Declarations.Component;
import lockstep.model.internal.format.wmod.GuardedAutomaton.Formula;

/** Reads one {@code SimpleComponent}. */
final class GraphReader {
  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", "%=");

  private final Declarations declared;
  private final Component component;
  private final Namespace scope;
  private final Element graph;
  private final Nodes nodes;
  private final Set<String> defects = new LinkedHashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Formula> formulas = new ArrayList<>();

  /** An edge of the file, whose ends may be node groups. */
  private record Drawn(Element element, String source, List<String> events, Formula formula) {}

  GraphReader(Declarations declared, Component component) {
    this.declared = declared;
    this.component = component;
    scope = component.scope();
    graph = component.element().required("Graph");
    nodes = new Nodes(graph, declared.budget);
  }

  GuardedAutomaton read() {
    Element element = component.element();
    declared.noteAttributes(element);
    List<String> blocked = resolve(graph.inside("LabelBlock"));
    List<State> states = states(blocked.contains(Declarations.ACCEPTING));
    List<Drawn> drawn = graph.inside("EdgeList").stream().map(this::drawn).toList();
    Map<String, List<Drawn>> bySource =
        drawn.stream().collect(Collectors.groupingBy(Drawn::source));
    drawn.forEach(edge -> addEdges(edge, bySource));

    if (graph.flag("Deterministic", true)) {
      List<Edge> unguarded =
          IntStream.range(0, edges.size())
              .filter(i -> formulas.get(i).equals(Formula.FREE))
              .mapToObj(edges::get)
              .toList();
      Determinism.flaw(states, unguarded, UnaryOperator.identity())
          .ifPresent(flaw -> defects.add("the graph is declared deterministic, but " + flaw));
    }

    String kind = element.attribute("Kind").toUpperCase(Locale.ROOT);
    boolean property = kind.equals("PROPERTY");
    if (property) {
      declared.warn(
          element,
          "the property '"
              + component.name()
              + "' is no part of the system, so it is switched off");
    }
    List<String> extra =
        blocked.stream().filter(name -> !declared.propositions.contains(name)).toList();
    var automaton =
        new Automaton(
            component.name(),
            kind(kind),
            !property,
            "",
            states,
            edges,
            extra,
            List.copyOf(defects));
    return new GuardedAutomaton(automaton, formulas, element);
  }

  private Automaton.Kind kind(String kind) {
    return switch (kind) {
      case "PLANT" -> Automaton.Kind.GENERATOR;
      case "SPEC", "PROPERTY" -> Automaton.Kind.SPECIFICATION;
      case "SUPERVISOR" -> Automaton.Kind.SUPERVISOR;
      default ->
          throw component.element().error("the kind of automaton '" + kind + "' is not supported");
    };
  }

  private List<String> resolve(List<Element> items) {
    List<String> names = new EventLists(declared).resolve(items, scope);
    for (String name : names) {
      if (declared.isAssumed(name)) {
        defects.add("the event '" + name + "' is not declared");
      }
    }
    return names;
  }

  /** An automaton that never mentions {@code :accepting} is marked everywhere. */
  private List<State> states(boolean acceptingIsBlocked) {
    Set<String> marked = new HashSet<>();
    Set<String> forbidden = new HashSet<>();
    for (Element node : nodes.all()) {
      declared.noteAttributes(node);
      List<String> states = nodes.states(node.attribute("Name"), node);
      for (String proposition : resolve(node.inside("EventList"))) {
        if (proposition.equals(Declarations.ACCEPTING)) {
          marked.addAll(states);
        } else if (proposition.equals(Declarations.FORBIDDEN)) {
          forbidden.addAll(states);
        } else if (declared.propositions.contains(proposition)) {
          declared.ignoreProposition(proposition, node);
        } else {
          defects.add(
              "the state '%s' is marked with '%s', which is no proposition"
                  .formatted(node.attribute("Name"), proposition));
        }
      }
    }
    boolean everywhere = marked.isEmpty() && !acceptingIsBlocked;
    List<State> states = new ArrayList<>();
    for (Element node : nodes.all()) {
      String name = node.attribute("Name");
      if (Nodes.isState(node)) {
        states.add(
            new State(
                name,
                node.flag("Initial", false),
                everywhere || marked.contains(name),
                forbidden.contains(name),
                Condition.ALWAYS,
                Geometry.position(node)));
      }
    }
    return states;
  }

  private Drawn drawn(Element edge) {
    String which =
        "the edge from '" + edge.attribute("Source") + "' to '" + edge.attribute("Target") + "' ";
    List<Element> items = edge.inside("LabelBlock");
    if (items.stream().allMatch(item -> item.tag().equals("LabelGeometry"))) {
      defects.add(which + "has no event");
    }
    List<String> events = new ArrayList<>();
    for (String name : resolve(items)) {
      if (declared.propositions.contains(name)) {
        defects.add(which + "has the proposition '" + name + "' for an event");
      } else {
        events.add(name);
      }
    }
    return new Drawn(edge, edge.attribute("Source"), events, formula(edge));
  }

  private static List<Element> clauses(Element edge, String tag) {
    return edge.child("GuardActionBlock").map(block -> block.inside(tag)).orElse(List.of());
  }

  /** The actions of an edge happen at once: each reads the values from before the event. */
  private Formula formula(Element edge) {
    if (edge.child("GuardActionBlock").isEmpty()) {
      return Formula.FREE;
    }
    List<Term> all = new ArrayList<>(List.of(Term.Whole.TRUE));
    clauses(edge, "Guards").forEach(guard -> all.add(scope.term(guard)));
    for (Element action : clauses(edge, "Actions")) {
      String symbol = action.attribute("Operator", "");
      if (!ASSIGNMENTS.contains(symbol)
          || !(scope.term(action.operands(2).get(0)) instanceof Term.Read target)) {
        throw action.error(
            "the action '" + ExpressionText.of(action) + "' does not assign to a variable");
      }
      Term value = scope.term(action.operands(2).get(1));
      if (!symbol.equals("=")) {
        value = Operator.find(symbol.substring(0, 1), 2).orElseThrow().of(target, value);
      }
      all.add(Operator.EQUAL.of(new Term.Read(target.variable(), true), value));
    }
    Term term = Operator.AND.of(all);
    return new Formula(
        term,
        term.reads().stream()
            .filter(Term.Read::next)
            .map(Term.Read::variable)
            .collect(Collectors.toSet()));
  }

  private static String caption(Element edge) {
    if (edge.child("GuardActionBlock").isEmpty()) {
      return "";
    }
    String guards = ExpressionText.join(clauses(edge, "Guards"), "] [");
    String actions = ExpressionText.join(clauses(edge, "Actions"), "; ");
    return ((guards.isEmpty() ? "" : "[" + guards + "] ") + actions).strip();
  }

  private void addEdges(Drawn drawn, Map<String, List<Drawn>> bySource) {
    Element element = drawn.element();
    List<String> sources = nodes.states(drawn.source(), element);
    List<String> targets = nodes.states(element.attribute("Target"), element);
    boolean asDrawn =
        sources.equals(List.of(drawn.source()))
            && targets.equals(List.of(element.attribute("Target")));
    Route route = asDrawn ? Geometry.route(element, drawn.events()) : Route.AUTOMATIC;
    String caption = caption(element);
    declared.budget.spendOnText(caption, element);
    for (String source : sources) {
      List<String> events = asDrawn ? drawn.events() : notOverridden(drawn, source, bySource);
      for (String target : events.isEmpty() && !asDrawn ? List.<String>of() : targets) {
        declared.budget.spend(1L + events.size(), element);
        edges.add(Edge.of(source, target, events).withCaption(caption).withRoute(route));
        formulas.add(drawn.formula());
      }
    }
  }

  /** The events of a group's edge for which nothing inside the group gives a state its own. */
  private List<String> notOverridden(Drawn outer, String state, Map<String, List<Drawn>> bySource) {
    List<String> events = new ArrayList<>(outer.events());
    Element element = outer.element();
    for (String inner : nodes.within(outer.source(), element)) {
      declared.budget.spend(1, element);
      if (!inner.equals(state) && !nodes.within(inner, element).contains(state)) {
        continue;
      }
      for (Drawn own : bySource.getOrDefault(inner, List.of())) {
        if (!events.removeAll(own.events())) {
          continue;
        }
        String which =
            "'%s' and its node group '%s' have edges for the same event"
                .formatted(inner, outer.source());
        if (!own.formula().equals(Formula.FREE) || !outer.formula().equals(Formula.FREE)) {
          throw element.error(which + ", which is not supported with guards or actions");
        }
        declared.warn(element, which + "; the inner edge is taken");
      }
    }
    return events;
  }
}
