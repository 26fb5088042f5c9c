package lockstep.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.ReplayResult.Verdict;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final Model WIP = TestModels.bundled("wip");
  private static final Model WWNR = TestModels.bundled("wwnr");
  private static final ReplayOptions INFER =
      ReplayOptions.DEFAULT.withSync(ReplayOptions.Sync.INFER);

  private static List<Long> lines(ReplayResult result) {
    return result.violations().stream().map(Violation::line).toList();
  }

  @Test
  void theFlagsTellATracingGapFromABug() {
    ReplayResult result =
        new Traces()
            .on(0, "preempt_enable")
            .on(0, "d.h2.", "sched_waking")
            .on(0, "preempt_enable")
            .on(0, "d....", "sched_waking")
            .on(0, "preempt_enable")
            .on(0, "d.h3.", "sched_waking")
            .replay(WIP);

    assertThat(result.causes())
        .extracting(cause -> cause.first().contradiction() + cause.lines())
        .containsExactly("preemption was off[2, 6]", "[4]");
    assertThat(Explanation.summary(result.violations().get(1)))
        .isEqualTo(
            "wip refuses sched_waking: wip has been in preemptive since line 3. It is as if"
                + " preempt_disable had not been traced.");
  }

  @Test
  void theFlagsOfAPreemptDisableShowThatTheEnableBeforeItWasNotTraced() {
    Traces trace = new Traces().on(0, "preempt_enable");
    trace.on(0, "...1.", "preempt_disable").on(0, "...1.", "preempt_disable");

    assertThat(trace.replay(WIP).violations())
        .extracting(Violation::contradiction)
        .containsExactly("preemption was on");
  }

  @Test
  void reachingAForbiddenStateIsPointedOut() {
    Model model =
        TestModels.lks("event a\nspec A\n state s initial\n state bad forbidden\n s -> bad: a\n");

    assertThat(Replay.run(model, Traces.of("a\n"), ReplayOptions.DEFAULT).notices())
        .containsExactly("The trace reaches what the model marks as forbidden: bad of A.");
  }

  @Test
  void aLossOnAnyCpuRestartsEveryTask() {
    Traces trace = new Traces().switches(0, 5, "S", 6).loses(1).switches(0, 5, "S", 6);

    assertThat(trace.switches(0, 5, "S", 6).replay(WWNR).violations())
        .extracting(Violation::line, Violation::pid)
        .containsExactly(org.assertj.core.groups.Tuple.tuple(4L, 5L));
  }

  @Test
  void eachCpuHasAnIdleTaskOfItsOwn() {
    Traces trace = new Traces().switches(0, 5, "S", 0).switches(1, 6, "S", 0);

    assertThat(Replay.run(WWNR, trace.source(), INFER).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void tasksAreNotBlamedForWhatAWrappedBufferLost() {
    ReplayResult result =
        new Traces()
            .switches(1, 5, "S", 6)
            .switches(1, 5, "S", 6)
            .switches(1, 8, "S", 6)
            .raw("##### CPU 0 buffer started ####")
            .switches(0, 8, "S", 9)
            .switches(0, 9, "S", 6)
            .switches(0, 9, "S", 6)
            .replay(WWNR);

    assertThat(lines(result)).containsExactly(7L);
    assertThat(result.notices()).anyMatch(notice -> notice.contains("had wrapped"));
  }

  @Test
  void aPidPicksOneTaskOfAPerTaskModel() {
    Traces trace =
        new Traces().switches(0, 5, "S", 6).switches(0, 6, "S", 5).wakes(0, 5).wakes(0, 6);

    assertThat(lines(Replay.run(WWNR, trace.source(), ReplayOptions.DEFAULT.withPid(5))))
        .containsExactly(3L);
    assertThat(Replay.run(WWNR, trace.source(), ReplayOptions.DEFAULT.withPid(6)).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(Replay.run(WWNR, trace.source(), ReplayOptions.DEFAULT.withPid(99)).verdict())
        .isEqualTo(Verdict.UNCHECKED);
  }

  @Test
  void aListBeginsInTheInitialStateUnlessToldToInfer() {
    TraceSource list = Traces.of("sched_waking\npreempt_enable\n");

    ReplayResult result = Replay.run(WIP, list, ReplayOptions.DEFAULT);

    assertThat(lines(result)).containsExactly(1L);
    assertThat(result.violations().get(0).blockedBy().get(0).sinceLine()).isZero();
    assertThat(Replay.run(WIP, list, INFER).steps()).isEqualTo(2);
  }

  @Test
  void eventsThatNeverStartAnInstanceAreNoPass() {
    ReplayResult result = new Traces().on(0, "sched_waking").replay(WIP);

    assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
    assertThat(result.shortfall().tracepoints())
        .containsExactly("preemptirq:preempt_disable", "preemptirq:preempt_enable");
    assertThat(result.notices().get(0)).contains("start event (preempt_enable)");
  }

  @Test
  void aModelTooLargeToInferFromGivesNoVerdict() {
    String toggles =
        IntStream.range(0, 640)
            .mapToObj(
                i ->
                    "event e%d\nspec A%d\n state a initial\n state b\n a -> b: e%d\n b -> a: e%d\n"
                        .formatted(i, i, i, i))
            .collect(Collectors.joining());

    ReplayResult result = new Traces().on(0, "e1").replay(TestModels.lks(toggles));

    assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
    assertThat(result.notices()).anyMatch(notice -> notice.contains("too many reachable states"));
  }

  @Test
  void aKernelMonitorsLinesServeWhenThereIsNothingBetter() {
    ReplayResult result =
        new Traces()
            .on(0, "event_wwnr: 5: running x switch_out -> not_running (final)")
            .on(1, "event_wwnr: 5: not_running x switch_in -> running")
            .on(0, "error_wwnr: 5: event wakeup not expected in the state running")
            .replay(WWNR.withBinding(null));

    assertThat(result.steps()).isEqualTo(2);
    assertThat(result.violations()).extracting(Violation::pid).containsExactly(5L);
  }

  @Test
  void aLineWithoutItsKeyIsUnparsedAndCausesNoViolation() {
    ReplayResult result =
        new Traces()
            .switches(0, 5, "S", 6)
            .on(0, "sched_switch: prev_comm=t6 prev_pid=6 prev_prio=120 prev_st")
            .switches(0, 5, "S", 6)
            .replay(WWNR);

    assertThat(result.scan().unparsed()).isEqualTo(1);
    assertThat(result.violationCount()).isZero();
  }
}
