package lockstep.simulator.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RunTest {
  private static final String DOOR =
      """
      event open
      event close
      event knock
      spec door
        state shut initial marked
        state ajar
        shut -> ajar: open
        shut -> shut: knock
        ajar -> shut: close
      """;

  private static Run door(String... events) {
    Run run = new Run(Tables.of(TestModels.lks(DOOR)));
    take(run, events);
    return run;
  }

  private static void take(Run run, String... events) {
    assertThat(run.follow(Events.named(run.tables(), List.of(events)), Chooser.FIRST))
        .isEqualTo(events.length);
  }

  private static List<String> names(Run run, Step step) {
    return IntStream.range(0, step.state().length)
        .mapToObj(a -> run.tables().automaton(a).stateName(step.state()[a]))
        .toList();
  }

  private static void assertIsAPath(Run run, NaiveProduct naive) {
    List<Step> branch = run.branch();
    assertThat(naive.initialStates()).contains(names(run, branch.get(0)));
    for (int i = 1; i < branch.size(); i++) {
      assertThat(
              naive.successors(
                  names(run, branch.get(i - 1)), run.tables().eventName(branch.get(i).event())))
          .contains(names(run, branch.get(i)));
    }
  }

  /** Mostly events that can happen, so that traces get somewhere before they are refused. */
  private static List<String> trace(NaiveProduct naive, Random random) {
    List<String> trace = new ArrayList<>();
    for (int attempt = 0; attempt < 16; attempt++) {
      trace.add(naive.events().get(random.nextInt(naive.events().size())));
      if (naive.run(trace).isEmpty() && random.nextInt(8) > 0) {
        trace.remove(trace.size() - 1);
      }
    }
    return trace;
  }

  @Property(seed = "1", tries = 300)
  void aRandomWalkIsAPathOfTheProductWithTheRightRefusers(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    var naive = new NaiveProduct(model);
    Run run = new Run(Tables.of(model));
    var random = new Random(seed);
    for (int i = 0; i < 12; i++) {
      List<String> state = names(run, run.current());
      for (String event : naive.events()) {
        assertThat(
                run.refusers(run.tables().eventIndex(event)).stream()
                    .map(Refuser::automaton)
                    .toList())
            .isEqualTo(naive.refusers(state, event));
      }
      assertThat(run.stepAtRandom(random))
          .isEqualTo(
              naive.events().stream().anyMatch(event -> !naive.successors(state, event).isEmpty()));
    }
    assertIsAPath(run, naive);
  }

  @Property(seed = "1", tries = 300)
  void anEndingHoldsExactlyTheStatesThatATraceLeadsTo(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    var naive = new NaiveProduct(model);
    List<String> trace = trace(naive, new Random(seed));
    Ending ending = Ending.of(Tables.of(model), trace);
    assertThat(ending.accepted()).isEqualTo(!naive.run(trace).isEmpty());
    Set<List<String>> states = naive.run(trace.subList(0, ending.steps()));
    assertThat(ending.enabled())
        .isEqualTo(
            naive.events().stream().filter(event -> !naive.after(states, event).isEmpty()).toList())
        .doesNotContain(String.valueOf(ending.refused()));
    for (int a = 0; a < naive.automata().size(); a++) {
      int automaton = a;
      assertThat(ending.states().get(naive.automata().get(a).name()))
          .hasSameElementsAs(states.stream().map(state -> state.get(automaton)).toList());
    }
  }

  @Test
  void anEventThatWasSplitIntoCasesIsTakenByWhicheverIsEnabled() {
    Tables tables =
        Tables.of(
            TestModels.lks(
                """
        event "up.1"
        event "up.2"
        group up = "up.1", "up.2"
        group any = up
        spec counter
          state zero initial
          state one
          state two
          zero -> one: "up.1"
          one -> two: "up.2"
        """));
    assertThat(Ending.of(tables, List.of("up")).enabled()).containsExactly("up");
    assertThat(Ending.of(tables, List.of("up", "up", "up")).refusers())
        .containsExactly(new Refuser("counter", "two"));
    assertThatThrownBy(() -> Ending.of(tables, List.of("any"))).hasMessageContaining("is a group");
  }

  @Property(seed = "1", tries = 300)
  void followingMakesTheChoicesThatGetFurthest(@ForAll long seed) {
    Model model = RandomModels.any(seed);
    var naive = new NaiveProduct(model);
    List<String> trace = trace(naive, new Random(seed));
    Run run = new Run(Tables.of(model));
    int taken = run.followFromStart(Events.named(run.tables(), trace), Chooser.FIRST);
    assertThat(run.events()).isEqualTo(trace.subList(0, taken));
    assertThat(taken == trace.size() || naive.run(trace.subList(0, taken + 1)).isEmpty()).isTrue();
    assertIsAPath(run, naive);
  }

  @Property(seed = "1", tries = 200)
  void aRunMovedToAnyModelIsAPathOfItAndToItsOwnIsUnchanged(@ForAll long seed) {
    Run run = new Run(Tables.of(RandomModels.any(seed)));
    var random = new Random(seed);
    IntStream.range(0, 8).forEach(i -> run.stepAtRandom(random));
    run.back();
    Run same = run.movedTo(run.tables());
    assertThat(same.events()).isEqualTo(run.events());
    assertThat(same.stateNames()).isEqualTo(run.stateNames());
    assertThat(same.branch()).hasSameSizeAs(run.branch());
    Model other = RandomModels.any(seed + 1);
    assertIsAPath(run.movedTo(Tables.of(other)), new NaiveProduct(other));
  }

  @Test
  void anotherEventAfterGoingBackStartsABranchAndKeepsTheOldOne() {
    Run run = door("open", "close");
    Step end = run.current();
    run.restart(Chooser.FIRST);
    take(run, "knock");
    assertThat(run.alternatives(run.current())).hasSize(2);
    run.back();
    run.forward();
    assertThat(run.events()).containsExactly("knock");
    run.goTo(end);
    run.restart(Chooser.FIRST);
    run.forward();
    assertThat(run.events()).containsExactly("open");
    assertThat(run.branch()).endsWith(end);
  }

  @Test
  void anEditCutsTheRunBeforeWhatIsNowRefused() {
    Model edited = TestModels.lks(DOOR.replace("shut -> shut: knock", "ajar -> ajar: knock"));
    assertThat(door("open", "close", "knock", "open").movedTo(Tables.of(edited)).events())
        .containsExactly("open", "close");
  }

  @Test
  void aChoiceIsOfferedAndHonoured() {
    Run run = new Run(Tables.of(TestModels.lks(DOOR + "  shut -> shut: open\n")));
    int open = run.tables().eventIndex("open");
    assertThat(run.choices(open).get(0)).containsExactlyInAnyOrder(0, 1);
    run.step(open, Chooser.preferring(run.tables(), Map.of("door", "ajar")));
    assertThat(run.stateNames()).containsEntry("door", "ajar");
  }
}
