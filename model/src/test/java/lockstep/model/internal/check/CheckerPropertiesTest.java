package lockstep.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.ModelUnion;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.RandomModels;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds both engines against the definitions, and against each other, on random models. */
class CheckerPropertiesTest {
  static CheckReport check(Model model, Engine engine) {
    return Checker.check(
        Tables.of(model),
        CheckOptions.DEFAULT.withEngine(engine).withRedundancy(true),
        Progress.NONE);
  }

  @Property(seed = "1", tries = 3000)
  void enginesAndDefinitionsAgree(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    var naive = new NaiveChecker(model);

    CheckReport report = check(model, Engine.EXPLICIT);

    assertThat(check(model, Engine.SYMBOLIC)).isEqualTo(report);
    assertThat(report.states()).isEqualTo(naive.distance.size());
    assertThat(report.transitions()).isEqualTo(naive.transitions());
    assertThat(report.findings().stream().map(NaiveChecker::summary))
        .containsExactlyInAnyOrderElementsOf(naive.findings());
    report.findings().forEach(finding -> assertTraceShows(finding, naive));
  }

  private static void assertTraceShows(Finding finding, NaiveChecker naive) {
    List<String> trace = finding.trace();
    if (trace == null) {
      return;
    }
    List<String> end = List.copyOf(finding.end().values());
    if (finding.kind() == Finding.Kind.UNCONTROLLABLE) {
      String last = trace.get(trace.size() - 1);
      String automaton = Objects.requireNonNull(finding.automaton());
      assertThat(naive.refusesUncontrollable(end, automaton, last)).isTrue();
      trace = trace.subList(0, trace.size() - 1);
    }
    assertThat(naive.product.run(trace)).contains(end);
    assertThat(finding.end()).containsEntry(finding.automaton(), finding.state());
    if (finding.kind().isBlocking()) {
      assertThat(naive.isBlocking(end)).isTrue();
      assertThat(finding.kind() == Finding.Kind.DEADLOCK)
          .isEqualTo(naive.stepsFrom(end, state -> naive.next(state).isEmpty()).isPresent());
    }
  }

  @Property(seed = "2", tries = 150)
  void enginesAgreeOnLargerModels(@ForAll long seed) {
    Model model = SparseModels.of(seed);

    assertThat(check(model, Engine.SYMBOLIC)).isEqualTo(check(model, Engine.EXPLICIT));
  }

  @Property(seed = "6", tries = 300)
  void enginesAgreeWhereSearchingBackwardsIsHopeless(@ForAll long seed) {
    Model model = ModelUnion.of(List.of(RandomModels.any(seed), Families.flags(40)));

    assertThat(check(model, Engine.EXPLICIT)).isEqualTo(check(model, Engine.SYMBOLIC));
  }

  @Property(seed = "7", tries = 20)
  void enginesAgreeWhereLayersAreSharedAmongThreads(@ForAll long seed) {
    Model model = ModelUnion.of(List.of(RandomModels.any(seed), Families.switches(14)));

    assertThat(check(model, Engine.EXPLICIT)).isEqualTo(check(model, Engine.SYMBOLIC));
  }

  @Property(seed = "3", tries = 500)
  void redundantSpecificationsAreThoseWhoseRemovalChangesNothing(@ForAll long seed) {
    Model model = RandomModels.deterministic(seed);
    CheckReport report = check(model, Engine.AUTO);

    for (Automaton automaton : model.automata()) {
      Model without = model.replacing(automaton.name(), automaton.withEnabled(false));
      boolean forbids =
          report.findings().stream()
              .anyMatch(
                  f ->
                      f.kind() == Finding.Kind.FORBIDDEN && automaton.name().equals(f.automaton()));
      assertThat(report.redundant().contains(automaton.name()))
          .isEqualTo(
              automaton.kind() != Automaton.Kind.GENERATOR
                  && !forbids
                  && NaiveDifference.lengths(model, without).equals(NaiveDifference.NONE));
    }
  }

  @Property(seed = "4", tries = 500)
  void theCauseOfBlockingIsTrappedAndMinimal(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    Optional<Finding> blocking = Checker.check(model).blocking();
    Assume.that(blocking.isPresent());

    List<String> cause =
        BlockingCause.of(Tables.of(model), blocking.get(), CheckOptions.DEFAULT, Progress.NONE);

    Predicate<List<String>> trapped =
        names ->
            new NaiveChecker(model.only(names))
                .isBlocking(names.stream().map(blocking.get().end()::get).toList());
    assertThat(trapped).accepts(cause);
    for (String spared : cause) {
      assertThat(trapped).rejects(cause.stream().filter(name -> !name.equals(spared)).toList());
    }
  }

  @Property(seed = "5", tries = 300)
  void pathsFromAnyStateAreShortest(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    Tables tables = Tables.of(model);
    var naive = new NaiveChecker(model);
    var random = new SplittableRandom(seed);
    int[] from = tables.automata().stream().mapToInt(a -> random.nextInt(a.stateCount())).toArray();
    List<String> start = Arrays.stream(from).mapToObj(s -> "s" + s).toList();

    Optional<List<String>> toState = ShortestPaths.toState(tables, from, 0, 0, Progress.NONE);
    Optional<List<String>> toEvent = ShortestPaths.toEvent(tables, from, 0, Progress.NONE);

    assertShortest(toState, naive, start, state -> state.get(0).equals("s0"));
    assertShortest(toEvent, naive, start, s -> !naive.product.successors(s, "e0").isEmpty());
  }

  private static void assertShortest(
      Optional<List<String>> path,
      NaiveChecker naive,
      List<String> start,
      Predicate<List<String>> goal) {
    assertThat(path.map(List::size)).isEqualTo(naive.stepsFrom(start, goal));
    Set<List<String>> states = Set.of(start);
    for (String event : path.orElse(List.of())) {
      states = naive.product.after(states, event);
    }
    assertThat(states.stream().anyMatch(goal)).isEqualTo(path.isPresent());
  }
}
