package lockstep.simulator.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.NaiveProduct;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled traces, run on the naive product so that the tables are not their own judge. */
class PaperTracesTest {
  private static final NaiveProduct PAPER = new NaiveProduct(ThreadModels.PAPER);

  /** The specifications that another one always backs up. */
  private static final Set<String> NEVER_ALONE =
      Set.of("S03", "S08", "S14", "S17", "S23", "S25", "S26", "S31");

  @ParameterizedTest
  @ValueSource(strings = {"thread-activation", "resched-on-the-way", "schedule-in-vain"})
  void isAcceptedByBothModels(String trace) {
    List<String> events = ThreadModels.events(trace);
    assertThat(events).hasSizeGreaterThan(7);
    assertThat(PAPER.run(events)).hasSize(1);
    assertThat(new NaiveProduct(ThreadModels.TODAY).run(events)).hasSize(1);
  }

  @Test
  void table5WalksS18ToVain() {
    var s18 = new NaiveProduct(ThreadModels.only(ThreadModels.PAPER, "S18"));
    List<String> events =
        List.of(
            "sched_switch_in",
            "sched_set_state_sleepable",
            "sched_need_resched",
            "preempt_disable_sched",
            "sched_switch_preempt",
            "sched_waking",
            "sched_switch_in",
            "preempt_disable_sched");
    assertThat(
            IntStream.rangeClosed(1, 8).mapToObj(n -> only(s18.run(events.subList(0, n))).get(0)))
        .containsExactly(
            "running",
            "sleepable",
            "preemption_sleepable",
            "preemption_sleepable",
            "preemption_sleepable",
            "preemption_to_runnable",
            "running",
            "vain");
    List<String> bundled = ThreadModels.events("schedule-in-vain");
    assertThat(bundled).containsSubsequence(events);
    assertThat(only(PAPER.run(bundled.subList(0, bundled.lastIndexOf("schedule_entry")))))
        .contains("vain");
  }

  @Test
  void figure28IsRefusedByS02() {
    assertThat(refusersOfLast(ThreadModels.events("missing-preempt-disable")))
        .containsExactly("S02");
  }

  @Test
  void figure32IsRefusedByS12AndS22AndWithPreemptionOffByS21Too() {
    List<String> events = ThreadModels.events("mutex-in-irq");
    assertThat(refusersOfLast(events)).containsExactly("S12", "S21", "S22");
    events = new ArrayList<>(events);
    events.remove(events.lastIndexOf("preempt_disable"));
    assertThat(refusersOfLast(events)).containsExactly("S12", "S22");
  }

  @Test
  void eachSpecificationHasATraceThatItRefusesAloneIfItEverDoes() {
    for (int number = 1; number <= 33; number++) {
      String id = "S%02d".formatted(number);
      List<String> events = ThreadModels.events("refused-by-s%02d".formatted(number));
      assertThat(events).hasSizeLessThan(25);
      List<String> refusers = refusersOfLast(events);
      assertThat(refusers).contains(id);
      assertThat(refusers.size() > 1).as(id).isEqualTo(NEVER_ALONE.contains(id));
    }
  }

  @Test
  void theOthersNeverRefuseAlone() {
    Tables tables = Tables.of(ThreadModels.PAPER);
    StateSet reachable = StateSpace.of(tables).reachable(Progress.NONE);
    Set<String> alone = new HashSet<>();
    for (int s = 0; s < reachable.size(); s++) {
      int[] state = reachable.member(s);
      for (int event = 0; event < tables.eventCount(); event++) {
        int[] refusers = tables.refusers(state, event);
        if (refusers.length == 1) {
          alone.add(ThreadModels.id(tables.automaton(refusers[0]).name()));
        }
      }
    }
    assertThat(alone).isNotEmpty().doesNotContainAnyElementsOf(NEVER_ALONE);
  }

  @ParameterizedTest
  @CsvSource({"cyclictest-wakeup, 46", "mutex-blocking, 55"})
  void realExcerptsFitTodaysModel(String trace, int pid) {
    ReplayResult result =
        Replay.run(
            ThreadModels.TODAY,
            TraceSource.of(ThreadModels.trace(trace)),
            ReplayOptions.DEFAULT.withPid(pid));
    assertThat(result.violations()).isEmpty();
    assertThat(result.verdict()).isEqualTo(ReplayResult.Verdict.HOLDS);
    assertThat(result.steps()).isGreaterThan(80);
  }

  private static List<String> refusersOfLast(List<String> events) {
    List<String> state = only(PAPER.run(events.subList(0, events.size() - 1)));
    return PAPER.refusers(state, events.get(events.size() - 1)).stream()
        .map(ThreadModels::id)
        .toList();
  }

  private static List<String> only(Set<List<String>> states) {
    assertThat(states).hasSize(1);
    return states.iterator().next();
  }
}
