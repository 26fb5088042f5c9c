package lockstep.model.internal.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** The parts of a model that some format cannot hold, and that leave its traces as they are. */
public enum Loss {
  ABOUT,
  NOTES,
  DESCRIPTIONS,
  GROUPS,
  BINDING,
  CAPTIONS,
  EMPTY_EDGES,
  DEFECTS,
  FORBIDDEN,
  CONTROLLABILITY,
  LAYOUT,
  SWITCHED_OFF,
  UNUSED_EVENTS;

  /** Words the parts that a model has and a format lacks, given those that it keeps. */
  public static List<String> allBut(Model model, Loss... kept) {
    Set<Loss> lost = EnumSet.allOf(Loss.class);
    lost.removeAll(List.of(kept));
    return lost.stream()
        .flatMap(loss -> loss.describe(model).stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Refuses a model with guards, resets or invariants, for a format that has none. */
  public static void requireNotHybrid(List<Automaton> automata, String extension) {
    for (Automaton automaton : automata) {
      if (automaton.isHybrid()) {
        throw new InputException(
            "'%s' is a hybrid automaton, and .%s cannot hold its guards, resets and invariants; use .lks or .dot"
                .formatted(automaton.name(), extension));
      }
    }
  }

  /** Words how much of this part a model has, if any. */
  public Optional<String> describe(Model model) {
    Stream<Automaton> automata = model.automata().stream();
    Stream<Event> events = model.events().stream();
    return switch (this) {
      case ABOUT -> Optional.of("the model's note").filter(unused -> !model.note().isEmpty());
      case BINDING ->
          Optional.of("the binding to trace events").filter(unused -> model.binding() != null);
      case NOTES -> ofAutomata("the notes of %s", automata.filter(each -> !each.note().isEmpty()));
      case DEFECTS ->
          ofAutomata("the defects noted in %s", automata.filter(each -> !each.defects().isEmpty()));
      case LAYOUT ->
          ofAutomata(
              "the layout of %s", automata.filter(each -> !each.equals(each.withoutLayout())));
      case SWITCHED_OFF -> ofAutomata("%s switched off", automata.filter(each -> !each.enabled()));
      case DESCRIPTIONS ->
          counted(
              "the descriptions of %s",
              "event", events.filter(each -> !each.description().isEmpty()));
      case CONTROLLABILITY ->
          counted(
              "the uncontrollability of %s", "event", events.filter(each -> !each.controllable()));
      case UNUSED_EVENTS -> counted("%s that no automaton uses", "event", unusedEvents(model));
      case GROUPS -> counted("the names of %s of events", "group", model.groups().stream());
      case FORBIDDEN ->
          counted(
              "the forbidding of %s",
              "state", automata.flatMap(each -> each.states().stream()).filter(State::forbidden));
      case CAPTIONS ->
          counted(
              "the captions of %s", "edge", edges(model).filter(each -> !each.caption().isEmpty()));
      case EMPTY_EDGES ->
          counted("%s with no event", "edge", edges(model).filter(each -> each.labels().isEmpty()));
    };
  }

  private static Stream<Edge> edges(Model model) {
    return model.automata().stream().flatMap(automaton -> automaton.edges().stream());
  }

  private static Stream<Event> unusedEvents(Model model) {
    Set<String> used =
        Set.copyOf(
            model
                .labels()
                .events(
                    model.enabledAutomata().stream()
                        .flatMap(each -> each.labels().stream())
                        .toList()));
    return model.events().stream().filter(event -> !used.contains(event.name()));
  }

  private static Optional<String> ofAutomata(String phrase, Stream<Automaton> automata) {
    long count = automata.count();
    return count == 0
        ? Optional.empty()
        : Optional.of(phrase.formatted(Wording.count(count, "automaton", "automata")));
  }

  private static Optional<String> counted(String phrase, String noun, Stream<?> items) {
    long count = items.count();
    return count == 0
        ? Optional.empty()
        : Optional.of(phrase.formatted(Wording.count(count, noun)));
  }
}
