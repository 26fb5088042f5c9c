package lockstep.model.internal.format.wmod;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Resolves the lists of events on edges, on states and in aliases. */
final class EventLists {
  private final Declarations declared;

  EventLists(Declarations declared) {
    this.declared = declared;
  }

  /** The full names of the events and propositions that some items stand for, each once. */
  List<String> resolve(List<Element> items, Namespace scope) {
    Set<String> names = new LinkedHashSet<>();
    collect(items, scope, names);
    return List.copyOf(names);
  }

  private void collect(List<Element> items, Namespace scope, Set<String> names) {
    for (Element item : items) {
      switch (item.tag()) {
        case "LabelGeometry" -> {}
        case "EventList" -> collect(item.children(), scope, names);
        case "ForeachEvent", "ConditionalEvent" ->
            scope.repeat(item, round -> collect(item.inside("EventList"), round, names));
        default ->
            flatten(scope.lookUp(item).orElseGet(() -> undeclared(item, scope)), item, names);
      }
    }
  }

  private Value undeclared(Element identifier, Namespace scope) {
    String name = identifier.attribute("Name", "");
    if (!Declarations.isStandard(name)) {
      name = scope.fullName(identifier);
      declared.assumeEvent(name);
    }
    return new Value.Events(List.of(name));
  }

  private void flatten(Value value, Element item, Set<String> names) {
    if (value instanceof Value.Events events) {
      declared.budget.spend(events.names().size() + 1L, item);
      names.addAll(events.names());
    } else if (value instanceof Value.EventArray array) {
      declared.budget.spend(1, item);
      array.elements().values().forEach(element -> flatten(element, item, names));
    } else {
      throw item.error("'" + ExpressionText.of(item) + "' is a constant, where an event is needed");
    }
  }
}
