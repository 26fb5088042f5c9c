package lockstep.simulator.internal.step;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Where a list of events stops when it is run from the initial state, over every choice that the
 * model leaves open.
 *
 * @param steps how many events were accepted
 * @param refused the event after those, or null if all were accepted
 * @param states by automaton, the states that it may be in
 */
public record Ending(
    int steps,
    @Nullable String refused,
    List<Refuser> refusers,
    Map<String, List<String>> states,
    List<String> enabled) {
  private static final int MAX_REACHES = 100_000;

  /** Throws {@link InputException} for an unknown event, even one after a refusal. */
  public static Ending of(Tables tables, List<String> names) {
    Labels labels = tables.model().labels();
    List<int[]> cases = names.stream().map(name -> Events.cases(tables, labels, name)).toList();
    // There is more than one only while several cases of a guarded event were enabled together.
    Set<Reach> reaches = Set.of(Reach.initial(tables));
    for (int i = 0; i < cases.size(); i++) {
      Set<Reach> next = new LinkedHashSet<>();
      for (Reach reach : reaches) {
        Arrays.stream(cases.get(i))
            .filter(reach::allows)
            .forEach(event -> next.add(reach.after(event)));
      }
      if (next.isEmpty()) {
        return new Ending(
            i,
            names.get(i),
            refusers(reaches, cases.get(i)),
            states(tables, reaches),
            enabled(tables, reaches));
      }
      if (next.size() > MAX_REACHES) {
        throw new LimitException(
            "the events can be read in more than " + Wording.count(MAX_REACHES, "way"));
      }
      reaches = next;
    }
    return new Ending(
        names.size(), null, List.of(), states(tables, reaches), enabled(tables, reaches));
  }

  public boolean accepted() {
    return refused == null;
  }

  /** Those that refuse every case; if there are none, all that refuse any. */
  private static List<Refuser> refusers(Set<Reach> reaches, int[] cases) {
    List<List<Refuser>> each =
        reaches.stream().flatMap(reach -> Arrays.stream(cases).mapToObj(reach::refusers)).toList();
    List<Refuser> any = each.stream().flatMap(List::stream).distinct().toList();
    List<Refuser> always =
        any.stream()
            .filter(refuser -> each.stream().allMatch(some -> some.contains(refuser)))
            .toList();
    return always.isEmpty() ? any : always;
  }

  private static Map<String, List<String>> states(Tables tables, Set<Reach> reaches) {
    Map<String, List<String>> states = new LinkedHashMap<>();
    for (int a = 0; a < tables.automata().size(); a++) {
      int automaton = a;
      states.put(
          tables.automaton(a).name(),
          reaches.stream()
              .flatMapToInt(reach -> Arrays.stream(reach.of(automaton)))
              .distinct()
              .mapToObj(tables.automaton(a)::stateName)
              .toList());
    }
    return states;
  }

  private static List<String> enabled(Tables tables, Set<Reach> reaches) {
    return IntStream.range(0, tables.eventCount())
        .filter(event -> reaches.stream().anyMatch(reach -> reach.allows(event)))
        .mapToObj(tables::eventName)
        .map(tables.model().labels()::whole)
        .distinct()
        .toList();
  }
}
