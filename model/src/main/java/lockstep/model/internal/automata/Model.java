package lockstep.model.internal.automata;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Automata that run in lockstep on shared events. Every name in it resolves: the constructor throws
 * an {@link InputException} that is fit to show otherwise. Events and groups share one namespace.
 */
public record Model(
    String note,
    List<Event> events,
    List<Group> groups,
    List<Automaton> automata,
    @Nullable Binding binding) {

  public static final Model EMPTY = of(List.of(), List.of());

  public Model {
    events = List.copyOf(events);
    groups = List.copyOf(groups);
    automata = List.copyOf(automata);
    Set<String> labels = Names.unique("event", events.stream().map(Event::name));
    if (binding != null) {
      binding.rules().forEach(rule -> Names.requireKnown("event", rule.event(), labels));
    }
    for (Group group : groups) {
      group.members().forEach(member -> Names.requireKnown("event or group", member, labels));
      Names.declare("event or group", group.name(), labels);
    }
    Names.unique("automaton", automata.stream().map(Automaton::name));
    for (Automaton automaton : automata) {
      automaton.labels().forEach(label -> Names.requireKnown("event or group", label, labels));
    }
  }

  public static Model of(List<Event> events, List<Automaton> automata) {
    return new Model("", events, List.of(), automata, null);
  }

  public Optional<Automaton> automaton(String name) {
    return automata.stream().filter(automaton -> automaton.name().equals(name)).findFirst();
  }

  /** The automaton that a user means: by its name, or by a unique start such as S02 for S02_x. */
  public Automaton automatonNamed(String typed) {
    return automaton(typed).orElseGet(() -> onlyAutomatonStartingWith(typed));
  }

  private Automaton onlyAutomatonStartingWith(String typed) {
    List<Automaton> matches =
        automata.stream().filter(each -> each.name().startsWith(typed + "_")).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    throw new InputException(
        matches.isEmpty()
            ? "no automaton is named '"
                + typed
                + "'"
                + Wording.didYouMean(typed, automata.stream().map(Automaton::name).toList())
            : "'"
                + typed
                + "' could mean any of "
                + Wording.list(matches.stream().map(Automaton::name).toList()));
  }

  public Optional<Event> event(String name) {
    return events.stream().filter(event -> event.name().equals(name)).findFirst();
  }

  /** The automata that are switched on. */
  public List<Automaton> enabledAutomata() {
    return automata.stream().filter(Automaton::enabled).toList();
  }

  /** Resolves labels to events. Keep the result when there are many to resolve. */
  public Labels labels() {
    return new Labels(groups);
  }

  /** Keeps just the named automata, switched on, in the model's order. */
  public Model only(Collection<String> names) {
    Set<String> known = Names.unique("automaton", automata.stream().map(Automaton::name));
    names.forEach(name -> Names.requireKnown("automaton", name, known));
    Set<String> kept = Set.copyOf(names);
    return withAutomata(
        automata.stream()
            .filter(automaton -> kept.contains(automaton.name()))
            .map(automaton -> automaton.withEnabled(true))
            .toList());
  }

  /** Puts {@code replacement} in the place of the automaton that is now called {@code name}. */
  public Model replacing(String name, Automaton replacement) {
    return withAutomata(
        automata.stream().map(each -> each.name().equals(name) ? replacement : each).toList());
  }

  public Model withNote(String value) {
    return new Model(value, events, groups, automata, binding);
  }

  public Model withEvents(List<Event> value) {
    return new Model(note, value, groups, automata, binding);
  }

  public Model withGroups(List<Group> value) {
    return new Model(note, events, value, automata, binding);
  }

  public Model withAutomata(List<Automaton> value) {
    return new Model(note, events, groups, value, binding);
  }

  public Model withBinding(@Nullable Binding value) {
    return new Model(note, events, groups, automata, value);
  }

  public Model withoutLayout() {
    return withAutomata(automata.stream().map(Automaton::withoutLayout).toList());
  }
}
