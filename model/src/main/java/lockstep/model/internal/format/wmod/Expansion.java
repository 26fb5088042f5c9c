package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.format.wmod.EventSplitter.Case;
import lockstep.model.internal.format.wmod.EventSplitter.Change;
import lockstep.model.internal.format.wmod.EventSplitter.Party;
import lockstep.model.internal.format.wmod.GuardedAutomaton.Formula;

/**
 * Turns guards and actions into plain automata. Each variable becomes a generator. An event with
 * several cases becomes a group of the events {@code e.1}, {@code e.2} and so on, and each drawn
 * edge gets the cases in which its guard holds.
 */
final class Expansion {
  private static final int VALUES_SHOWN = 4;

  private final Declarations declared;
  private final List<GuardedAutomaton> automata;
  private final Map<String, Variable> variables;
  private final List<Event> events = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Map<Change, List<String>>> variableEdges = new HashMap<>();
  private final Map<Use, List<String>> replacements = new HashMap<>();
  private final Map<String, List<String>> casesOf = new HashMap<>();

  private final Map<String, Map<List<String>, String>> subsets = new HashMap<>();

  /** An event under one formula in one automaton. */
  private record Use(int automaton, String event, Formula formula) {}

  Expansion(
      Declarations declared, List<GuardedAutomaton> automata, Map<String, Variable> variables) {
    this.declared = declared;
    this.automata = automata;
    this.variables = variables;
  }

  Model model() {
    Map<String, Map<Integer, Set<Formula>>> uses = formulasByEvent();
    for (Event event : declared.events.values()) {
      Map<Integer, Set<Formula>> guarded = uses.getOrDefault(event.name(), new HashMap<>());
      guarded.values().removeIf(Set.of(Formula.FREE)::equals);
      if (guarded.isEmpty()) {
        events.add(event);
      } else {
        split(event, guarded);
      }
    }
    List<Automaton> plain = new ArrayList<>();
    IntStream.range(0, automata.size()).forEach(index -> plain.add(relabelled(index)));
    variables.values().forEach(variable -> plain.add(generator(variable)));
    return new Model("", events, groups, plain, null);
  }

  private Map<String, Map<Integer, Set<Formula>>> formulasByEvent() {
    Map<String, Map<Integer, Set<Formula>>> uses = new HashMap<>();
    for (int index = 0; index < automata.size(); index++) {
      GuardedAutomaton guarded = automata.get(index);
      List<Edge> edges = guarded.automaton().edges();
      for (int i = 0; i < edges.size(); i++) {
        for (String event : edges.get(i).labels()) {
          uses.computeIfAbsent(event, unused -> new TreeMap<>())
              .computeIfAbsent(index, unused -> new LinkedHashSet<>())
              .add(guarded.formulas().get(i));
        }
      }
    }
    return uses;
  }

  private void split(Event event, Map<Integer, Set<Formula>> guarded) {
    List<Integer> owners = List.copyOf(guarded.keySet());
    var roles = new Parties(event, variables, guarded.values());
    List<Party> parties =
        IntStream.range(0, owners.size())
            .mapToObj(i -> roles.of(automata.get(owners.get(i)), i))
            .toList();
    List<Case> cases =
        EventSplitter.split(
            parties, variables, declared.budget, automata.get(owners.get(0)).element());
    guarded.forEach(
        (owner, formulas) ->
            formulas.forEach(
                formula ->
                    replacements.put(new Use(owner, event.name(), formula), new ArrayList<>())));

    List<String> names = new ArrayList<>();
    for (Case each : cases) {
      String name =
          cases.size() == 1
              ? event.name()
              : Names.fresh(event.name() + "." + (names.size() + 1), declared.events::containsKey);
      names.add(name);
      events.add(new Event(name, event.controllable(), describe(event, each)));
      each.changes()
          .forEach(
              (variable, changes) -> {
                var edges =
                    variableEdges.computeIfAbsent(variable, unused -> new LinkedHashMap<>());
                changes.forEach(
                    change -> edges.computeIfAbsent(change, unused -> new ArrayList<>()).add(name));
              });
      for (int party = 0; party < owners.size(); party++) {
        for (Formula formula : each.satisfied().get(party)) {
          replacements
              .computeIfAbsent(
                  new Use(owners.get(party), event.name(), formula), unused -> new ArrayList<>())
              .add(name);
        }
      }
    }
    casesOf.put(event.name(), names);
    if (cases.isEmpty()) {
      events.add(event);
    } else if (cases.size() > 1) {
      groups.add(new Group(event.name(), names));
    }
  }

  /** Says which values and changes a case is for. */
  private static String describe(Event event, Case each) {
    List<String> parts = new ArrayList<>();
    each.changes()
        .forEach(
            (variable, changes) ->
                parts.add(
                    variable
                        + " is "
                        + changes.stream()
                            .limit(VALUES_SHOWN)
                            .map(
                                change ->
                                    change.from()
                                        + (change.from().equals(change.to())
                                            ? ""
                                            : " \u2192 " + change.to()))
                            .collect(Collectors.joining(" or "))
                        + (changes.size() > VALUES_SHOWN ? " or \u2026" : "")));
    return parts.isEmpty() ? "" : event.name() + " when " + String.join(", and ", parts);
  }

  private Automaton relabelled(int index) {
    GuardedAutomaton guarded = automata.get(index);
    Automaton drawn = guarded.automaton();
    List<Edge> edges = new ArrayList<>();
    Set<String> narrowed = new LinkedHashSet<>();
    Set<String> onEdges = new HashSet<>();
    for (Edge edge : drawn.edges()) {
      List<String> labels = new ArrayList<>();
      for (String event : edge.labels()) {
        List<String> cases =
            replacements.get(new Use(index, event, guarded.formulas().get(edges.size())));
        if (cases == null || (!cases.isEmpty() && cases.equals(casesOf.get(event)))) {
          labels.add(event);
        } else {
          declared.budget.spend(cases.size(), guarded.element());
          labels.addAll(cases.size() > 1 ? List.of(subsetName(event, cases)) : cases);
          onEdges.addAll(cases);
          narrowed.add(event);
        }
      }
      onEdges.addAll(labels);
      edges.add(edge.withLabels(labels));
    }
    // A case that no guard allows must stay in the alphabet, to be refused.
    Set<String> extra = new LinkedHashSet<>(drawn.extraLabels());
    for (String event : narrowed) {
      List<String> cases = Objects.requireNonNull(casesOf.get(event));
      if (!onEdges.contains(event) && (cases.isEmpty() || !onEdges.containsAll(cases))) {
        extra.add(event);
      }
    }
    return drawn.withGraph(drawn.states(), edges).withExtraLabels(List.copyOf(extra));
  }

  /**
   * An edge keeps one label for each that was drawn: some cases of e go by e.g1, e.g2 and so on.
   */
  private String subsetName(String event, List<String> cases) {
    Map<List<String>, String> known = subsets.computeIfAbsent(event, unused -> new HashMap<>());
    String name = known.get(cases);
    if (name == null) {
      name = Names.fresh(event + ".g" + (known.size() + 1), declared.events::containsKey);
      known.put(cases, name);
      groups.add(new Group(name, cases));
    }
    return name;
  }

  private Automaton generator(Variable variable) {
    List<Edge> edges = new ArrayList<>();
    variableEdges
        .getOrDefault(variable.name(), Map.of())
        .forEach(
            (change, labels) ->
                edges.add(Edge.of(change.from().toString(), change.to().toString(), labels)));
    return Automaton.of(variable.name(), Automaton.Kind.GENERATOR, variable.states(), edges)
        .withNote("The variable " + variable.name() + ", with a state for each value.");
  }
}
