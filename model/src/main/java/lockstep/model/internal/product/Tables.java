package lockstep.model.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/**
 * The parallel composition of a model's enabled automata, without building it: an event happens
 * when every automaton that has it in its alphabet can take it, and moves exactly those. An event
 * in no alphabet never happens.
 *
 * <p>A product state is an {@code int[]} with one state per automaton. Immutable and thread-safe;
 * arrays from {@link #participants} are shared, so do not change them.
 */
public final class Tables {
  /** The most states that one step, or the start, may lead to. */
  public static final int MAX_CHOICES = 1 << 20;

  private final Model model;
  private final Map<String, Integer> eventIndex = new HashMap<>();
  private final List<AutomatonTable> automata;
  private final int[][] participants;

  private Tables(Model model) {
    this.model = model;
    model.events().forEach(event -> eventIndex.put(event.name(), eventIndex.size()));
    Labels labels = model.labels();
    automata =
        model.enabledAutomata().stream()
            .map(automaton -> new AutomatonTable(automaton, labels, this::eventIndex))
            .toList();
    List<IntStream.Builder> observers =
        Stream.generate(IntStream::builder).limit(eventCount()).toList();
    for (int a = 0; a < automata.size(); a++) {
      for (int event : automata.get(a).alphabet()) {
        observers.get(event).add(a);
      }
    }
    participants = observers.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
  }

  public static Tables of(Model model) {
    return new Tables(model);
  }

  public Model model() {
    return model;
  }

  public List<AutomatonTable> automata() {
    return automata;
  }

  public AutomatonTable automaton(int index) {
    return automata.get(index);
  }

  /** An automaton's number, or -1 if there is none of that name or it is switched off. */
  public int automatonIndex(String name) {
    return IntStream.range(0, automata.size())
        .filter(a -> automata.get(a).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  public int eventCount() {
    return model.events().size();
  }

  public Event event(int event) {
    return model.events().get(event);
  }

  public String eventName(int event) {
    return event(event).name();
  }

  /** An event's number, or -1. */
  public int eventIndex(String name) {
    return eventIndex.getOrDefault(name, -1);
  }

  /** The automata that have an event in their alphabet, ascending. */
  public int[] participants(int event) {
    return participants[event];
  }

  public boolean isDeterministic() {
    return automata.stream().allMatch(AutomatonTable::isDeterministic);
  }

  /** None if some automaton has no initial state. */
  public List<int[]> initialStates() {
    return combinations(
        new int[automata.size()],
        IntStream.range(0, automata.size()).toArray(),
        a -> automata.get(a).initialStates());
  }

  public boolean isMarked(int[] state) {
    return IntStream.range(0, state.length).allMatch(a -> automata.get(a).state(state[a]).marked());
  }

  public boolean isEnabled(int[] state, int event) {
    for (int a : participants[event]) {
      if (automata.get(a).target(state[a], event) == AutomatonTable.REFUSED) {
        return false;
      }
    }
    return participants[event].length > 0;
  }

  public int[] enabledEvents(int[] state) {
    return IntStream.range(0, eventCount()).filter(event -> isEnabled(state, event)).toArray();
  }

  /** The automata that have the event in their alphabet and cannot take it now. */
  public int[] refusers(int[] state, int event) {
    return Arrays.stream(participants[event])
        .filter(a -> automata.get(a).target(state[a], event) == AutomatonTable.REFUSED)
        .toArray();
  }

  /** Where an event can lead: nowhere if it is refused, and to one state if there is no choice. */
  public List<int[]> successors(int[] state, int event) {
    if (!isEnabled(state, event)) {
      return List.of();
    }
    return combinations(state, participants[event], a -> automata.get(a).targets(state[a], event));
  }

  /** Every way to give each of the {@code moving} automata one of its choices. */
  private static List<int[]> combinations(int[] base, int[] moving, IntFunction<int[]> choicesOf) {
    int[][] choices = Arrays.stream(moving).mapToObj(choicesOf).toArray(int[][]::new);
    long count = 1;
    for (int[] each : choices) {
      count = Math.min(count * each.length, MAX_CHOICES + 1L);
    }
    if (count > MAX_CHOICES) {
      throw new LimitException(
          "nondeterminism gives more than " + Wording.count(MAX_CHOICES, "choice") + " at once");
    }
    List<int[]> states = new ArrayList<>((int) count);
    for (int number = 0; number < count; number++) {
      int[] state = base.clone();
      int digits = number;
      for (int i = moving.length - 1; i >= 0; i--) {
        state[moving[i]] = choices[i][digits % choices[i].length];
        digits /= choices[i].length;
      }
      states.add(state);
    }
    return states;
  }
}
