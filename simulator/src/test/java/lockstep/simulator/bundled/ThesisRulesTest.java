package lockstep.simulator.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.product.Tables;
import org.junit.jupiter.api.Test;

/**
 * Rules R1 to R14 of the thesis, in every reachable state. What the CPU is doing is worked out here
 * from the events alone, without looking at any automaton's state.
 */
class ThesisRulesTest {
  private enum Fact {
    IN_NMI("nmi_entry", "nmi_exit"),
    IN_IRQ("hw_local_irq_disable", "hw_local_irq_enable"),
    MASKED("local_irq_disable", "local_irq_enable"),
    NO_PREEMPT("preempt_disable", "preempt_enable"),
    TO_SCHEDULE("preempt_disable_sched", "preempt_enable_sched"),
    IN_SCHEDULER("schedule_entry", "schedule_exit"),
    CALL_OWED("preempt_disable_sched", "schedule_entry"),
    SWITCH_OWED("schedule_entry", "sched_switch_in(_o)?"),
    RESCHED("sched_need_resched", "sched_switch_in(_o)?");

    private final String begins;
    private final String ends;

    Fact(String begins, String ends) {
      this.begins = begins;
      this.ends = ends;
    }
  }

  /** What holds in some reachable state, and what can happen there. */
  private record Situation(Set<Fact> facts, List<String> enabled, boolean marked) {
    boolean is(Fact fact) {
      return facts.contains(fact);
    }
  }

  private record Visit(List<Integer> state, Set<Fact> facts) {}

  private static final String SWITCH = "sched_switch_.*";
  private static final String SCHEDULER = "schedule_.*";
  private static final String WAKEUP = "sched_waking|sched_need_resched";
  private static final Set<Situation> SITUATIONS = explore(Tables.of(ThreadModels.PAPER));

  @Test
  void r1NothingBlocksAnNmi() {
    always("nmi_entry", at -> !at.is(Fact.IN_NMI));
  }

  @Test
  void r2NothingElseHappensInAnNmi() {
    never("(?!nmi_exit).*", at -> at.is(Fact.IN_NMI));
  }

  @Test
  void r3AnIrqNeitherSchedulesNorSwitches() {
    never(SCHEDULER + "|" + SWITCH + "|preempt_enable_sched", at -> at.is(Fact.IN_IRQ));
  }

  @Test
  void r4IrqsAreMaskedByAThreadOrByAnIrq() {
    never("(hw_)?local_irq_disable", at -> at.is(Fact.IN_IRQ) || at.is(Fact.MASKED));
    always(
        "hw_local_irq_disable",
        at -> !at.is(Fact.IN_IRQ) && !at.is(Fact.MASKED) && !at.is(Fact.IN_NMI));
  }

  @Test
  void r5TheSchedulerIsCalledAndReturnsWithIrqsOn() {
    never(SCHEDULER, at -> at.is(Fact.MASKED) || at.is(Fact.IN_IRQ));
  }

  @Test
  void r6TheSchedulerIsCalledAndReturnsWithPreemptionOffForIt() {
    never(SCHEDULER, at -> !at.is(Fact.TO_SCHEDULE));
  }

  @Test
  void r7TheSchedulerNeverEnablesPreemption() {
    never("preempt_enable.*", at -> at.is(Fact.IN_SCHEDULER));
  }

  @Test
  void r8ASwitchNeedsBothMasks() {
    never(SWITCH, at -> !at.is(Fact.MASKED) || !at.is(Fact.TO_SCHEDULE));
  }

  @Test
  void r9ASwitchHappensInTheScheduler() {
    never(SWITCH, at -> !at.is(Fact.IN_SCHEDULER));
  }

  @Test
  void r10WakeupsNeedPreemptionOff() {
    never(WAKEUP, at -> !at.is(Fact.NO_PREEMPT) && !at.is(Fact.TO_SCHEDULE));
  }

  @Test
  void r11WakeupsNeedIrqsMasked() {
    never(WAKEUP, at -> !at.is(Fact.MASKED) && !at.is(Fact.IN_IRQ));
  }

  @Test
  void r12DisablingPreemptionToScheduleLeadsToTheScheduler() {
    never("preempt_enable.*", at -> at.is(Fact.CALL_OWED));
  }

  @Test
  void r13TheSchedulerAlwaysSwitches() {
    never("schedule_exit", at -> at.is(Fact.SWITCH_OWED));
  }

  /** The model is nonblocking, so a state that is not marked until the switch leads to one. */
  @Test
  void r14NeedReschedLeadsToASwitch() {
    assertThat(where(at -> at.is(Fact.RESCHED))).noneMatch(Situation::marked);
    never("(mutex|read|write)_.*", at -> at.is(Fact.RESCHED));
    never(
        "preempt_disable|local_irq_disable",
        at ->
            at.is(Fact.RESCHED)
                && Stream.of(Fact.IN_IRQ, Fact.MASKED, Fact.NO_PREEMPT, Fact.TO_SCHEDULE)
                    .noneMatch(at::is));
  }

  private static void never(String events, Predicate<Situation> condition) {
    assertThat(where(condition.negate()))
        .anyMatch(at -> at.enabled().stream().anyMatch(event -> event.matches(events)));
    assertThat(where(condition))
        .noneMatch(at -> at.enabled().stream().anyMatch(event -> event.matches(events)));
  }

  private static void always(String event, Predicate<Situation> condition) {
    assertThat(where(condition)).allMatch(at -> at.enabled().contains(event));
  }

  private static List<Situation> where(Predicate<Situation> condition) {
    List<Situation> found = SITUATIONS.stream().filter(condition).toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  private static Set<Situation> explore(Tables tables) {
    Set<Situation> situations = new HashSet<>();
    var start = new Visit(boxed(tables.initialStates().get(0)), Set.of());
    Set<Visit> seen = new HashSet<>(Set.of(start));
    Map<List<Object>, Set<Fact>> effects = new HashMap<>();
    for (var todo = new ArrayDeque<>(seen); !todo.isEmpty(); ) {
      Visit visit = todo.remove();
      int[] state = visit.state().stream().mapToInt(Integer::intValue).toArray();
      List<String> enabled = new ArrayList<>();
      for (int event : tables.enabledEvents(state)) {
        String name = tables.eventName(event);
        enabled.add(name);
        var next =
            new Visit(
                boxed(tables.successors(state, event).get(0)),
                effects.computeIfAbsent(
                    List.of(visit.facts(), name), unused -> after(visit.facts(), name)));
        if (seen.add(next)) {
          todo.add(next);
        }
      }
      situations.add(new Situation(visit.facts(), enabled, tables.isMarked(state)));
    }
    return situations;
  }

  private static Set<Fact> after(Set<Fact> facts, String event) {
    return Stream.of(Fact.values())
        .filter(
            fact ->
                event.equals(fact.begins) || (facts.contains(fact) && !event.matches(fact.ends)))
        .collect(Collectors.toSet());
  }

  private static List<Integer> boxed(int[] state) {
    return IntStream.of(state).boxed().toList();
  }
}
