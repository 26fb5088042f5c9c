package lockstep.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

/** Holds the replay against sets of states stepped straight from the definition. */
class ReplayPropertyTest {
  private static final int CPUS = 2;

  /** One instance of the reference. Its states are null while it is not being watched. */
  private static final class Reference {
    @Nullable Set<List<String>> states;
    final Map<Integer, Long> since = new HashMap<>();
    final List<Violation.Past> history = new ArrayList<>();
  }

  private record Refused(long line, String event, Set<List<String>> states, Reference past) {}

  @Property(seed = "1", tries = 400)
  void agreesWithTheNaiveProduct(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Model plain = RandomModels.any(seed);
    var naive = new NaiveProduct(plain);
    List<String> events =
        naive.events().stream()
            .filter(event -> naive.automata().stream().anyMatch(a -> naive.inAlphabet(a, event)))
            .toList();
    if (events.isEmpty()) {
      return;
    }
    boolean infers = random.nextBoolean();
    Binding.Start kind = random.nextBoolean() ? Binding.Start.START : Binding.Start.START_RUN;
    Model model = infers ? plain : plain.withBinding(binding(events, kind));
    var trace = new Traces();
    List<Reference> instances = Stream.generate(Reference::new).limit(CPUS).toList();
    List<Refused> refused = new ArrayList<>();
    long steps = 0;
    for (long line = 1; line <= 60; line++) {
      int cpu = random.nextInt(CPUS);
      Reference instance = instances.get(cpu);
      if (random.nextInt(20) == 0) {
        trace.loses(cpu);
        instance.states = null;
        continue;
      }
      String event = events.get(random.nextInt(events.size()));
      trace.on(cpu, event);
      boolean runs = instance.states != null;
      if (!runs && (infers || event.equals(events.get(0)))) {
        instance.states = infers ? naive.reachable().keySet() : naive.initialStates();
        for (int a = 0; a < naive.automata().size(); a++) {
          instance.since.put(a, line);
        }
        runs = infers || kind == Binding.Start.START_RUN;
      }
      if (runs) {
        steps += step(naive, instance, line, event, refused);
      }
      if (!instance.since.isEmpty()) {
        instance.history.add(new Violation.Past(line, event));
      }
    }

    ReplayResult result = trace.replay(model);

    assertThat(result.steps()).isEqualTo(steps);
    assertThat(result.violations()).hasSameSizeAs(refused);
    assertThat(result.causes().stream().mapToLong(Cause::count).sum()).isEqualTo(refused.size());
    for (int i = 0; i < refused.size(); i++) {
      checkExplanation(naive, refused.get(i), result.violations().get(i));
    }
  }

  private static Binding binding(List<String> events, Binding.Start kind) {
    Function<String, Binding.Start> start = e -> e.equals(events.get(0)) ? kind : Binding.Start.NO;
    return new Binding(
        Binding.Instances.PER_CPU,
        "",
        List.of(),
        events.stream()
            .map(e -> new Binding.Rule(e, false, Condition.ALWAYS, e, "", start.apply(e)))
            .toList());
  }

  private static int step(
      NaiveProduct naive, Reference instance, long line, String event, List<Refused> refused) {
    Set<List<String>> before = Objects.requireNonNull(instance.states);
    Set<List<String>> after = naive.after(before, event);
    if (after.isEmpty()) {
      var past = new Reference();
      past.since.putAll(instance.since);
      past.history.addAll(instance.history);
      refused.add(new Refused(line, event, before, past));
      instance.states = null;
      return 0;
    }
    for (int a = 0; a < naive.automata().size(); a++) {
      if (!statesOf(before, a).equals(statesOf(after, a))) {
        instance.since.put(a, line);
      }
    }
    instance.states = after;
    return 1;
  }

  private static Set<String> statesOf(Set<List<String>> states, int automaton) {
    return states.stream().map(state -> state.get(automaton)).collect(Collectors.toSet());
  }

  private static void checkExplanation(NaiveProduct naive, Refused expected, Violation found) {
    assertThat(found.line()).isEqualTo(expected.line());
    assertThat(found.event()).isEqualTo(expected.event());
    List<String> names = naive.automata().stream().map(Automaton::name).toList();
    List<List<String>> refusers =
        expected.states().stream().map(state -> naive.refusers(state, found.event())).toList();
    List<String> always =
        names.stream().filter(a -> refusers.stream().allMatch(each -> each.contains(a))).toList();
    List<String> ever =
        names.stream().filter(a -> refusers.stream().anyMatch(each -> each.contains(a))).toList();
    assertThat(found.blockedBy())
        .extracting(Violation.Refusal::automaton)
        .isEqualTo(always.isEmpty() ? ever : always);
    for (Violation.Refusal refusal : found.blockedBy()) {
      int a = names.indexOf(refusal.automaton());
      Set<String> possible = statesOf(expected.states(), a);
      if (refusal.certain()) {
        assertThat(refusal.states()).containsExactlyInAnyOrderElementsOf(possible);
      }
      if (possible.size() == 1) {
        assertThat(refusal.sinceLine()).isEqualTo(expected.past().since.get(a));
      }
      List<Violation.Past> own =
          expected.past().history.stream()
              .filter(past -> naive.inAlphabet(naive.automata().get(a), past.event()))
              .toList();
      assertThat(refusal.recent())
          .isEqualTo(own.subList(Math.max(0, own.size() - Instance.RECENT), own.size()));
    }
    assertThat(found.missing()).hasSize(distance(naive, expected.states(), found.event()));
    Set<List<String>> states = expected.states();
    for (String event : found.missing()) {
      states = naive.after(states, event);
    }
    assertThat(naive.after(states, found.event()).isEmpty()).isEqualTo(found.missing().isEmpty());
  }

  /** How many events must come first, or 0 if none will do. */
  private static int distance(NaiveProduct naive, Set<List<String>> from, String wanted) {
    Set<List<String>> reached = new HashSet<>(from);
    for (int length = 1; ; length++) {
      Set<List<String>> before = Set.copyOf(reached);
      naive.events().forEach(event -> reached.addAll(naive.after(before, event)));
      if (!naive.after(reached, wanted).isEmpty()) {
        return length;
      }
      if (reached.size() == before.size()) {
        return 0;
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void coverageCountsTheTransitionsOfALegalRun(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Model model = RandomModels.deterministic(seed);
    var naive = new NaiveProduct(model);
    List<String> state = naive.initialStates().iterator().next();
    List<String> run = new ArrayList<>();
    Map<List<String>, Long> counts = new HashMap<>();
    for (int i = 0; i < 40; i++) {
      String event = naive.events().get(random.nextInt(naive.events().size()));
      for (List<String> next : naive.successors(state, event)) {
        for (int a = 0; a < state.size(); a++) {
          if (naive.inAlphabet(naive.automata().get(a), event)) {
            counts.merge(List.of("A" + a, state.get(a), event), 1L, Long::sum);
          }
        }
        run.add(event);
        state = next;
      }
    }

    ReplayResult result =
        Replay.run(model, Traces.of(String.join("\n", run)), ReplayOptions.DEFAULT);

    assertThat(result.steps()).isEqualTo(run.size());
    assertThat(result.coverage().total().visitedTransitions()).isEqualTo(counts.size());
    Tables tables = Tables.of(model);
    counts.forEach(
        (edge, count) -> {
          int a = tables.automatonIndex(edge.get(0));
          int from = tables.automaton(a).stateIndex(edge.get(1));
          assertThat(result.coverage().count(a, from, tables.eventIndex(edge.get(2))))
              .isEqualTo(count);
        });
  }
}
