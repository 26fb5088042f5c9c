package lockstep.model.internal.check.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/**
 * Merges the states of an automaton that have the same future: the same events, marking and
 * forbidden flag, now and after every step. For a deterministic automaton the result is the
 * smallest with the same traces and marked traces; a nondeterministic one keeps its choices, and so
 * its blocking (the classes are those of bisimilarity).
 */
public final class Minimiser {
  private final AutomatonTable automaton;
  private final int[][] sources;
  private final int[] blockOf;
  private final List<Set<Integer>> blocks = new ArrayList<>();

  private Minimiser(AutomatonTable automaton) {
    this.automaton = automaton;
    int count = automaton.stateCount();
    List<IntStream.Builder> into = Stream.generate(IntStream::builder).limit(count).toList();
    for (int s = 0; s < count; s++) {
      for (int target : automaton.transitionTargets(s)) {
        into.get(target).add(s);
      }
    }
    sources = into.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
    blockOf = new int[count];
    blocks.add(IntStream.range(0, count).boxed().collect(Collectors.toCollection(HashSet::new)));
  }

  /**
   * Minimises each enabled automaton, as a rule the one of {@link Composition#asModel}. A merged
   * state keeps the name of its first member. Guards and layout are not carried over.
   */
  public static Model minimise(Model model, Progress progress) {
    Tables tables = Tables.of(model);
    Model result = model;
    for (AutomatonTable automaton : tables.automata()) {
      var minimiser = new Minimiser(automaton);
      minimiser.refine(progress);
      result = result.replacing(automaton.name(), minimiser.quotient(tables));
    }
    return result;
  }

  /**
   * Splits blocks until their members agree. Only states with a successor that has changed blocks
   * are looked at again, and the largest part of a block stays put, so a state moves at most log n
   * times, as in Hopcroft's method.
   */
  private void refine(Progress progress) {
    Set<Integer> doubtful = new HashSet<>(blocks.get(0));
    while (!doubtful.isEmpty()) {
      progress.stopIfCancelled();
      progress.report("Minimising: " + Wording.count(blocks.size(), "state"), -1);
      Map<Integer, Map<List<Long>, Set<Integer>>> parts = new HashMap<>();
      for (int state : doubtful) {
        parts
            .computeIfAbsent(blockOf[state], unused -> new HashMap<>())
            .computeIfAbsent(signature(state), unused -> new HashSet<>())
            .add(state);
      }
      Set<Integer> next = new HashSet<>();
      parts.forEach((block, bySignature) -> split(block, bySignature.values(), next));
      doubtful = next;
    }
  }

  /** The members that were in no doubt lead to no new block, so they make a part of their own. */
  private void split(int block, Collection<Set<Integer>> doubtfulParts, Set<Integer> affected) {
    Set<Integer> rest = blocks.get(block);
    doubtfulParts.forEach(part -> part.forEach(rest::remove));
    List<Set<Integer>> parts = new ArrayList<>(doubtfulParts);
    if (!rest.isEmpty()) {
      parts.add(rest);
    }
    parts.sort(Comparator.comparing(part -> -part.size()));
    blocks.set(block, parts.get(0));
    for (Set<Integer> part : parts.subList(1, parts.size())) {
      for (int state : part) {
        blockOf[state] = blocks.size();
        Arrays.stream(sources[state]).forEach(affected::add);
      }
      blocks.add(part);
    }
  }

  private List<Long> signature(int state) {
    State flags = automaton.state(state);
    SortedSet<Long> moves = new TreeSet<>();
    moves.add(-1L - (flags.marked() ? 1 : 0) - (flags.forbidden() ? 2 : 0));
    int[] events = automaton.transitionEvents(state);
    for (int i = 0; i < events.length; i++) {
      moves.add(((long) events[i] << 32) + blockOf[automaton.transitionTargets(state)[i]]);
    }
    return List.copyOf(moves);
  }

  private Automaton quotient(Tables tables) {
    int[] first = blocks.stream().mapToInt(b -> b.isEmpty() ? -1 : Collections.min(b)).toArray();
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int s = 0; s < blockOf.length; s++) {
      if (first[blockOf[s]] != s) {
        continue;
      }
      State state = automaton.state(s);
      states.add(
          State.named(state.name())
              .withInitial(
                  blocks.get(blockOf[s]).stream().anyMatch(m -> automaton.state(m).initial()))
              .withMarked(state.marked())
              .withForbidden(state.forbidden()));
      Map<String, Set<String>> labels = new LinkedHashMap<>();
      int[] events = automaton.transitionEvents(s);
      for (int i = 0; i < events.length; i++) {
        String to = automaton.stateName(first[blockOf[automaton.transitionTargets(s)[i]]]);
        labels
            .computeIfAbsent(to, unused -> new LinkedHashSet<>())
            .add(tables.eventName(events[i]));
      }
      labels.forEach((to, on) -> edges.add(Edge.of(state.name(), to, List.copyOf(on))));
    }
    return automaton.automaton().withGraph(states, edges);
  }
}
