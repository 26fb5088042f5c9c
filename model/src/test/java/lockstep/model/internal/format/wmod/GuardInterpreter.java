package lockstep.model.internal.format.wmod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;

/**
 * Runs a module with variables directly: it tries every combination of edges and every next value.
 * It shares only the XML parser with the reader. A state gives each automaton and variable a value.
 */
final class GuardInterpreter {
  /** A system's reachable part. {@code uncontrollable} lists refusals as a state and an event. */
  record Behaviour(
      Set<Map<String, String>> initial,
      Set<List<Object>> steps,
      Set<Map<String, String>> marked,
      Set<List<Object>> uncontrollable) {
    Behaviour() {
      this(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    }
  }

  private final Element module;
  private final List<Element> automata = new ArrayList<>();
  private final Map<String, Element> variables = new LinkedHashMap<>();

  GuardInterpreter(Source source) {
    module = ModuleParser.parse(source);
    for (Element component : module.inside("ComponentList")) {
      if (component.tag().equals("VariableComponent")) {
        variables.put(name(component), component);
      } else {
        automata.add(component);
      }
    }
  }

  /** The same of an expanded model, in which an event's cases count as the event. */
  static Behaviour behaviourOf(Model model) {
    var product = new NaiveProduct(model);
    var plant =
        new NaiveProduct(
            model.withAutomata(
                model.automata().stream()
                    .map(a -> a.withEnabled(a.kind() == Automaton.Kind.GENERATOR))
                    .toList()));
    Function<List<String>, Map<String, String>> named =
        state ->
            IntStream.range(0, state.size())
                .boxed()
                .collect(Collectors.toMap(i -> product.automata().get(i).name(), state::get));
    var behaviour = new Behaviour();
    Labels labels = model.labels();
    product.initialStates().forEach(state -> behaviour.initial().add(named.apply(state)));
    for (List<String> state : product.reachable().keySet()) {
      if (product.isMarked(state)) {
        behaviour.marked().add(named.apply(state));
      }
      for (Event event : model.events()) {
        String whole = labels.whole(event.name());
        product
            .successors(state, event.name())
            .forEach(
                next ->
                    behaviour.steps().add(List.of(named.apply(state), whole, named.apply(next))));
        List<String> refusers =
            event.controllable() ? List.of() : product.refusers(state, event.name());
        if (!refusers.isEmpty()
            && plant.automata().stream().noneMatch(a -> refusers.contains(a.name()))) {
          behaviour.uncontrollable().add(List.of(named.apply(state), whole));
        }
      }
    }
    return behaviour;
  }

  Behaviour behaviour() {
    var behaviour = new Behaviour();
    List<Map<String, String>> initial = List.of(Map.of());
    for (Element automaton : automata) {
      initial =
          extend(
              initial,
              name(automaton),
              nodes(automaton).stream()
                  .filter(node -> node.flag("Initial", false))
                  .map(GuardInterpreter::name)
                  .toList());
    }
    for (Element variable : variables.values()) {
      Element predicate = variable.required("VariableInitial").operand();
      initial =
          extend(
              initial,
              name(variable),
              range(variable).stream()
                  .filter(value -> holds(predicate, Map.of(name(variable), value), Map.of()))
                  .toList());
    }
    behaviour.initial().addAll(initial);
    Set<Map<String, String>> seen = new HashSet<>(initial);
    Deque<Map<String, String>> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      Map<String, String> state = queue.remove();
      if (isMarked(state)) {
        behaviour.marked().add(state);
      }
      for (Element declaration : module.inside("EventDeclList")) {
        String event = name(declaration);
        List<Element> all =
            automata.stream()
                .filter(
                    a -> edges(a).stream().anyMatch(edge -> mentions(edge, "LabelBlock", event)))
                .toList();
        Set<Map<String, String>> targets = all.isEmpty() ? Set.of() : successors(state, event, all);
        for (Map<String, String> target : targets) {
          behaviour.steps().add(List.of(state, event, target));
          if (seen.add(target)) {
            queue.add(target);
          }
        }
        List<Element> plants =
            all.stream().filter(a -> a.attribute("Kind").equals("PLANT")).toList();
        if (declaration.attribute("Kind").equals("UNCONTROLLABLE")
            && !all.isEmpty()
            && targets.isEmpty()
            && !successors(state, event, plants).isEmpty()) {
          behaviour.uncontrollable().add(List.of(state, event));
        }
      }
    }
    return behaviour;
  }

  private Set<Map<String, String>> successors(
      Map<String, String> state, String event, List<Element> movers) {
    List<List<Element>> choices = List.of(List.of());
    for (Element automaton : movers) {
      List<Element> edges =
          edges(automaton).stream()
              .filter(
                  edge ->
                      edge.attribute("Source").equals(state.get(name(automaton)))
                          && mentions(edge, "LabelBlock", event))
              .toList();
      choices =
          choices.stream()
              .flatMap(
                  start ->
                      edges.stream()
                          .map(edge -> Stream.concat(start.stream(), Stream.of(edge)).toList()))
              .toList();
    }
    Set<Map<String, String>> targets = new HashSet<>();
    for (List<Element> edges : choices) {
      List<Map<String, String>> candidates = List.of(state);
      for (int i = 0; i < edges.size(); i++) {
        candidates =
            extend(candidates, name(movers.get(i)), List.of(edges.get(i).attribute("Target")));
      }
      List<Element> guards = clauses(edges, "Guards");
      List<Element> actions = clauses(edges, "Actions");
      for (Element variable : variables.values()) {
        if (actions.stream()
                .anyMatch(action -> name(action.children().get(0)).equals(name(variable)))
            || guards.stream().anyMatch(guard -> primes(guard, name(variable)))) {
          candidates = extend(candidates, name(variable), range(variable));
        }
      }
      candidates.stream()
          .filter(
              next ->
                  Stream.concat(guards.stream(), actions.stream())
                      .allMatch(clause -> holds(clause, state, next)))
          .forEach(targets::add);
    }
    return targets;
  }

  private boolean isMarked(Map<String, String> state) {
    for (Element automaton : automata) {
      List<String> marked =
          nodes(automaton).stream()
              .filter(node -> mentions(node, "EventList", ":accepting"))
              .map(GuardInterpreter::name)
              .toList();
      if (!marked.isEmpty() && !marked.contains(state.get(name(automaton)))) {
        return false;
      }
    }
    return variables.values().stream()
        .flatMap(variable -> variable.all("VariableMarking").stream())
        .allMatch(marking -> holds(marking.children().get(1), state, Map.of()));
  }

  private static boolean holds(
      Element expression, Map<String, String> now, Map<String, String> next) {
    return !value(expression, now, next).equals("0");
  }

  private static String value(
      Element expression, Map<String, String> now, Map<String, String> next) {
    String operator = expression.attribute("Operator", expression.attribute("FunctionName", ""));
    if (operator.isEmpty()) {
      return expression.tag().equals("IntConstant")
          ? expression.attribute("Value")
          : now.getOrDefault(name(expression), name(expression));
    }
    List<String> operands =
        expression.children().stream().map(child -> value(child, now, next)).toList();
    String after = next.getOrDefault(name(expression.children().get(0)), "");
    String last = operands.get(operands.size() - 1);
    return switch (operator) {
      case "'" -> after;
      case "=" -> truth(after.equals(last));
      case "==" -> truth(operands.get(0).equals(last));
      case "!=" -> truth(!operands.get(0).equals(last));
      case "\\ite" -> operands.get(operands.get(0).equals("0") ? 2 : 1);
      case "+=", "-=", "*=" ->
          truth(after.equals(arithmetic(operator.substring(0, 1), operands.get(0), last)));
      default -> arithmetic(operator, operands.size() == 1 ? "0" : operands.get(0), last);
    };
  }

  private static String arithmetic(String operator, String left, String right) {
    int a = Integer.parseInt(left);
    int b = Integer.parseInt(right);
    return switch (operator) {
      case "+" -> String.valueOf(a + b);
      case "-" -> String.valueOf(a - b);
      case "*" -> String.valueOf(a * b);
      case "/" -> String.valueOf(a / b);
      case "%" -> String.valueOf(a % b);
      case "\\min" -> String.valueOf(Math.min(a, b));
      case "\\max" -> String.valueOf(Math.max(a, b));
      case "<" -> truth(a < b);
      case "<=" -> truth(a <= b);
      case ">" -> truth(a > b);
      case ">=" -> truth(a >= b);
      case "&" -> truth(a != 0 && b != 0);
      case "|" -> truth(a != 0 || b != 0);
      case "!" -> truth(b == 0);
      default -> throw new AssertionError(operator);
    };
  }

  private static String truth(boolean value) {
    return value ? "1" : "0";
  }

  private static boolean primes(Element expression, String variable) {
    return (expression.attribute("Operator", "").equals("'")
            && name(expression.operand()).equals(variable))
        || expression.children().stream().anyMatch(child -> primes(child, variable));
  }

  private static List<String> range(Element variable) {
    Element range = variable.required("VariableRange").operand();
    List<String> parts =
        range.children().stream().map(part -> value(part, Map.of(), Map.of())).toList();
    return range.tag().equals("EnumSetExpression")
        ? parts
        : IntStream.rangeClosed(Integer.parseInt(parts.get(0)), Integer.parseInt(parts.get(1)))
            .mapToObj(String::valueOf)
            .toList();
  }

  private static List<Map<String, String>> extend(
      List<Map<String, String>> states, String name, List<String> values) {
    List<Map<String, String>> extended = new ArrayList<>();
    for (Map<String, String> state : states) {
      for (String value : values) {
        extended.add(new HashMap<>(state));
        extended.get(extended.size() - 1).put(name, value);
      }
    }
    return extended;
  }

  private static List<Element> clauses(List<Element> edges, String tag) {
    return edges.stream()
        .flatMap(edge -> edge.all("GuardActionBlock").stream())
        .flatMap(block -> block.inside(tag).stream())
        .toList();
  }

  private static boolean mentions(Element owner, String list, String name) {
    return owner.inside(list).stream().anyMatch(item -> item.attribute("Name", "").equals(name));
  }

  private static List<Element> nodes(Element automaton) {
    return automaton.required("Graph").inside("NodeList");
  }

  private static List<Element> edges(Element automaton) {
    return automaton.required("Graph").inside("EdgeList");
  }

  private static String name(Element element) {
    return element.attributes().containsKey("Name") || element.children().isEmpty()
        ? element.attribute("Name", "")
        : name(element.children().get(0));
  }
}
