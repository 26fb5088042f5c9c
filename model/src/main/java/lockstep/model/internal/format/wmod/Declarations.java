package lockstep.model.internal.format.wmod;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.automata.Event;

/** What a module and its instances declare, by full names such as {@code R[1].x}. */
final class Declarations {
  static final String ACCEPTING = ":accepting";
  static final String FORBIDDEN = ":forbidden";

  /** An automaton or a variable, and the scope in which its expressions are to be read. */
  record Component(String name, Element element, Namespace scope) {
    boolean isVariable() {
      return element.tag().equals("VariableComponent");
    }
  }

  final Map<String, Event> events = new LinkedHashMap<>();
  final Set<String> propositions = new HashSet<>(Set.of(ACCEPTING, FORBIDDEN));
  final Map<String, Component> components = new LinkedHashMap<>();
  final Set<String> atoms = new HashSet<>();
  final Budget budget = new Budget();

  private final Set<String> undeclared = new HashSet<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();

  /** Whether it is one of the two propositions that all modules share. */
  static boolean isStandard(String name) {
    return name.equals(ACCEPTING) || name.equals(FORBIDDEN);
  }

  /** Takes a name that an edge uses without a declaration as a controllable event. */
  void assumeEvent(String name) {
    if (events.putIfAbsent(name, Event.named(name)) == null) {
      undeclared.add(name);
    }
  }

  boolean isAssumed(String event) {
    return undeclared.contains(event);
  }

  /** Gives each message once, at the first place that calls for it. */
  void warn(Element cause, String message) {
    warnings.putIfAbsent(message, cause.place() + ": " + message);
  }

  void ignoreProposition(String name, Element user) {
    warn(
        user,
        "the proposition '"
            + name
            + "' is not kept; only :accepting and :forbidden have a meaning");
  }

  /** Warns of the free-form attributes that Supremica lets users attach. */
  void noteAttributes(Element owner) {
    if (!owner.inside("AttributeMap").isEmpty()) {
      warn(owner, "<AttributeMap> has no bearing on the behaviour and is not kept");
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
