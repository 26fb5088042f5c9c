package lockstep.simulator.internal.schedule.table;

import static lockstep.simulator.internal.schedule.tasks.Arrivals.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Arrivals.Move;
import lockstep.simulator.internal.schedule.tasks.Arrivals.Place;

/** Turns an automaton with one clock into a task's arrivals. */
final class DrawnPattern {
  private static final String EVENT = "release";
  private static final int MOST_STATES = 1000;

  /** The clock's values from one to the other. */
  private record Window(long earliest, long latest) {}

  private final Location location;
  private final Model model;
  private final Automaton automaton;

  /** Reads FILE or FILE#AUTOMATON. Errors are reported at the row that names it. */
  DrawnPattern(Source table, Location location, String reference, List<String> warnings) {
    this.location = location;
    String[] parts = reference.split("#", 2);
    try {
      Reading reading = ModelFiles.read(table.sibling(parts[0].strip()));
      warnings.addAll(reading.warnings());
      model = reading.model();
      if (parts.length == 1 && model.enabledAutomata().size() != 1) {
        throw new InputException("say which automaton, as in " + reference + "#NAME");
      }
      automaton =
          parts.length == 1
              ? model.enabledAutomata().get(0)
              : model.automatonNamed(parts[1].strip());
    } catch (InputException e) {
      throw new InputException(location, "in the arrival pattern: " + e.getMessage());
    }
    Set<String> clocks = new TreeSet<>();
    comparisons().forEach(each -> clocks.add(each.subject()));
    automaton.edges().forEach(edge -> clocks.addAll(edge.resets()));
    if (clocks.size() > 1) {
      throw error("may have one clock, but has " + Wording.list(clocks));
    }
    if (automaton.states().stream().filter(State::initial).count() != 1) {
      throw error("needs exactly one initial state");
    }
    if (automaton.states().size() > MOST_STATES) {
      throw error("has more than " + Wording.count(MOST_STATES, "state"));
    }
  }

  private Stream<Comparison> comparisons() {
    return Stream.concat(
            automaton.states().stream().map(State::invariant),
            automaton.edges().stream().map(Edge::guard))
        .flatMap(condition -> condition.comparisons().stream());
  }

  /** Every time that it mentions. */
  List<Times.Written> times() {
    return comparisons().map(this::written).toList();
  }

  private Times.Written written(Comparison comparison) {
    Binding binding = model.binding();
    String text =
        Stream.ofNullable(binding)
            .flatMap(each -> each.parameters().stream())
            .filter(each -> each.name().equals(comparison.value()))
            .map(Binding.Parameter::value)
            .findFirst()
            .orElse(comparison.value());
    return new Times.Written(location, "a bound in " + automaton.name(), text, "");
  }

  /** The event that is named after the task arrives; failing that "release", or the only one. */
  Arrivals arrivals(String task, ToLongFunction<Times.Written> ticks) {
    Labels labels = model.labels();
    List<String> alphabet = labels.alphabet(automaton);
    String event = alphabet.contains(task) ? task : alphabet.size() == 1 ? alphabet.get(0) : EVENT;
    if (!alphabet.contains(event)) {
      throw error("needs an event named " + EVENT + " or " + task);
    }
    List<State> states = new ArrayList<>(automaton.states());
    states.sort(Comparator.comparing(state -> !state.initial()));
    List<String> names = states.stream().map(State::name).toList();
    long[] stay = states.stream().mapToLong(state -> longestStay(state, ticks)).toArray();
    List<List<Move>> moves = new ArrayList<>();
    states.forEach(state -> moves.add(new ArrayList<>()));
    for (Edge edge : automaton.edges()) {
      int from = names.indexOf(edge.from());
      int to = names.indexOf(edge.to());
      boolean resets = !edge.resets().isEmpty();
      List<Boolean> kinds =
          labels.events(edge.labels()).stream().map(event::equals).distinct().toList();
      for (List<Comparison> alternative : edge.guard().alternatives()) {
        Window window = window(alternative, ticks);
        long latest = Math.min(window.latest, Math.min(stay[from], resets ? NEVER : stay[to]));
        if (window.earliest <= latest) {
          kinds.forEach(
              arrives ->
                  moves.get(from).add(new Move(to, window.earliest, latest, resets, arrives)));
        }
      }
    }
    refuseCycle(moves, names, move -> !move.resets(), "never resets the clock");
    refuseCycle(moves, names, move -> move.earliest() == 0, "can be gone round in no time");
    refuseTimelock(moves, names, stay);
    List<Place> places = new ArrayList<>();
    for (List<Move> out : moves) {
      boolean canWait = out.stream().anyMatch(move -> move.latest() == NEVER);
      places.add(new Place(out, stay[places.size()] == NEVER && !canWait));
    }
    return new Arrivals(places, null);
  }

  private long longestStay(State state, ToLongFunction<Times.Written> ticks) {
    Condition invariant = state.invariant();
    Window window = window(invariant.comparisons(), ticks);
    if (invariant.alternatives().size() > 1 || window.earliest > 0 || window.latest < 0) {
      throw error("has an invariant in " + state.name() + " that is no upper bound on the clock");
    }
    return window.latest;
  }

  private Window window(List<Comparison> comparisons, ToLongFunction<Times.Written> ticks) {
    long earliest = 0;
    long latest = NEVER;
    for (Comparison comparison : comparisons) {
      long value = ticks.applyAsLong(written(comparison));
      Window own =
          switch (comparison.operator()) {
            case EQUAL -> new Window(value, value);
            case LESS -> new Window(0, value - 1);
            case AT_MOST -> new Window(0, value);
            case GREATER -> new Window(value + 1, NEVER);
            case AT_LEAST -> new Window(value, NEVER);
            default -> throw error("cannot use " + comparison.operator().symbol() + " on a clock");
          };
      earliest = Math.max(earliest, own.earliest);
      latest = Math.min(latest, own.latest);
    }
    return new Window(earliest, latest);
  }

  /** Peels off the states that no such move leads out of; what is left leads to a cycle. */
  private void refuseCycle(
      List<List<Move>> moves, List<String> names, Predicate<Move> counts, String problem) {
    var left = new BitSet();
    left.set(0, moves.size());
    for (int before = -1; before != left.cardinality(); ) {
      before = left.cardinality();
      for (int state : left.stream().toArray()) {
        left.set(state, moves.get(state).stream().filter(counts).anyMatch(m -> left.get(m.to())));
      }
    }
    if (!left.isEmpty()) {
      throw error("has a cycle from " + names.get(left.nextSetBit(0)) + " that " + problem);
    }
  }

  /** A state that must be left and cannot be would stop time, and hide all that comes later. */
  private void refuseTimelock(List<List<Move>> moves, List<String> names, long[] stay) {
    long[] latestEntry = new long[moves.size()];
    Arrays.fill(latestEntry, 1, moves.size(), -1);
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int state = open.remove();
      if (stay[state] != NEVER
          && moves.get(state).stream().noneMatch(move -> move.latest() >= latestEntry[state])) {
        throw error(
            "can get stuck in " + names.get(state) + ": its invariant ends with no edge open");
      }
      for (Move move : moves.get(state)) {
        long entry = move.resets() ? 0 : move.latest();
        if (entry > latestEntry[move.to()]) {
          latestEntry[move.to()] = entry;
          open.add(move.to());
        }
      }
    }
  }

  private InputException error(String problem) {
    return new InputException(location, "the arrival pattern " + automaton.name() + " " + problem);
  }
}
