package lockstep.simulator.internal.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Traces;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the debugger says from checkpoints, against the steps of one straight pass. */
class DebugSessionTest {
  private static final int LINES = 30_000;
  private static final Model WWNR = TestModels.bundled("wwnr");
  private static final OptionalLong ANY = OptionalLong.empty();

  /** Noise on three CPUs. The translator of preempt-rt holds an event at most line ends. */
  private static Traces noise(int lines) {
    var random = new SplittableRandom(1);
    var trace = new Traces();
    for (int i = 0; i < lines; i++) {
      int cpu = random.nextInt(3);
      int pid = 5 + random.nextInt(4);
      switch (random.nextInt(400) == 0 ? -1 : random.nextInt(8)) {
        case -1 -> trace.loses(cpu);
        case 0 -> trace.switches(cpu, pid, random.nextBoolean() ? "S" : "R", 5 + random.nextInt(4));
        case 1 -> trace.wakes(cpu, pid);
        case 2, 3 -> trace.on(cpu, "d....", "irq_disable: caller=irqentry_enter+0x20/0x40");
        case 4 -> trace.on(cpu, "d.h1.", "local_timer_entry");
        case 5 -> trace.on(cpu, "d....", "irq_enable");
        case 6 -> trace.on(cpu, "...1.", "preempt_disable: sched=0");
        default -> trace.on(cpu, "...1.", "preempt_enable: sched=0");
      }
    }
    return trace;
  }

  private static final TraceSource NOISE = noise(LINES).source();

  private record Pass(List<Step> steps, ReplayResult result) {
    static Pass of(Model model, ReplayOptions options) {
      var replay = new Replay(model, options);
      List<Step> steps = new ArrayList<>();
      replay.observe(steps::add);
      return new Pass(steps, replay.run(NOISE, Progress.NONE));
    }
  }

  private static DebugSession ran(Model model, TraceSource trace, ReplayOptions options) {
    DebugSession session = DebugSession.open(model, trace, options);
    session.run(Progress.NONE);
    return session;
  }

  private static List<Object> facts(Step step) {
    return List.of(step.line(), step.instance(), step.event(), step.outcome(), facts(step.after()));
  }

  private static String facts(@Nullable StateSet states) {
    return states == null ? "" : states.size() + " " + states.known(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wwnr", "preempt-rt"})
  void rowsAndExplanationsAreThoseOfOnePass(String name) {
    Model model = TestModels.bundled(name);
    OptionalInt pid = name.equals("wwnr") ? OptionalInt.empty() : OptionalInt.of(7);
    var options = new ReplayOptions(pid, ReplayOptions.Sync.AUTO, LINES, false, "");
    Pass pass = Pass.of(model, options);
    try (DebugSession session = ran(model, NOISE, options)) {
      List<Row> rows = new ArrayList<>();
      for (int first = 1; first <= LINES; first += 2999) {
        rows.addAll(session.rows(first, 2999));
      }

      assertThat(rows).hasSize(LINES);
      assertThat(rows.stream().flatMap(row -> row.steps().stream()).map(s -> facts(s)).toList())
          .isEqualTo(pass.steps().stream().map(step -> facts(step)).toList());
      List<Violation> violations = pass.result().violations();
      assertThat(session.violations().size()).isEqualTo(violations.size()).isGreaterThan(100);
      for (int i = 0; i < violations.size(); i += violations.size() / 10) {
        Violation violation = violations.get(i);
        assertThat(session.violations().get(i).line()).isEqualTo(violation.line());
        assertThat(session.explain(violation.line()))
            .extracting(Violation::blockedBy)
            .contains(violation.blockedBy());
      }
    }
  }

  @Test
  void steppingAndFiltersFindTheLinesOfOnePass() {
    List<Step> steps = Pass.of(WWNR, ReplayOptions.DEFAULT).steps();
    long task = InstanceKey.ofTask(5, 0);
    List<Long> ofTask =
        steps.stream().filter(s -> s.instance() == task).map(Step::line).distinct().toList();
    var filter = new Filter(OptionalInt.empty(), OptionalInt.of(5), Optional.of("wwnr"), false);
    try (DebugSession session = ran(WWNR, NOISE, ReplayOptions.DEFAULT)) {
      FilteredLines lines = session.filter(filter, Progress.NONE);

      assertThat(LongStream.range(0, lines.size()).map(lines::lineAt).boxed().toList())
          .isEqualTo(ofTask);
      assertThat(session.rows(ofTask)).extracting(row -> row.line().number()).isEqualTo(ofTask);
      for (int i = 1; i < ofTask.size() - 1; i += 199) {
        long line = ofTask.get(i);
        assertThat(lines.indexOf(line)).isEqualTo(i);
        assertThat(session.next(line, filter, step -> true, Progress.NONE))
            .hasValue(ofTask.get(i + 1));
        assertThat(session.previous(line, filter, step -> true, Progress.NONE))
            .hasValue(ofTask.get(i - 1));
      }
      assertThat(session.next(1, Filter.ALL, step -> false, Progress.NONE)).isEmpty();
      assertThat(session.previous(LINES, Filter.ALL, step -> false, Progress.NONE)).isEmpty();
    }
  }

  @Test
  void aPositionShowsTheStateBeforeAndAfterItsLine() {
    Traces trace =
        new Traces().switches(0, 5, "S", 6).switches(0, 6, "R", 5).on(0, "x").wakes(0, 5);
    try (DebugSession session = ran(WWNR, trace.source(), ReplayOptions.DEFAULT)) {
      Position quiet = session.position(3, ANY);
      Position refused = session.position(4, ANY);
      var running = new Breakpoint.OnState("wwnr", "running");
      var breakpoints = List.of(running, new Breakpoint.OnEvent("wakeup"));
      Predicate<Step> stops = Breakpoint.anyOf(List.copyOf(breakpoints), session.tables());

      assertThat(InstanceKey.label(quiet.instance())).isEqualTo("pid 5");
      assertThat(facts(quiet.before())).isEqualTo("1 1").isEqualTo(facts(quiet.after()));
      assertThat(facts(refused.before())).isEqualTo("1 1");
      assertThat(refused.after()).isNull();
      assertThat(refused.sinceLines()).containsExactly(2L);
      assertThat(refused.violations()).extracting(Violation::event).containsExactly("wakeup");
      assertThat(session.next(0, Filter.ALL, stops, Progress.NONE)).hasValue(2);
      assertThat(session.next(2, Filter.ALL, stops, Progress.NONE)).hasValue(4);
    }
  }

  @Test
  void aTimelineCountsTheEventsAndViolationsOfEachBucket() {
    List<Step> steps = Pass.of(WWNR, ReplayOptions.DEFAULT).steps();
    try (DebugSession session = ran(WWNR, NOISE, ReplayOptions.DEFAULT)) {
      Timeline timeline = session.timeline(9000, 9999, 37, ANY);

      assertThat(timeline.lanes()).hasSize(4);
      for (Lane lane : timeline.lanes()) {
        for (int bucket = 0; bucket < timeline.buckets(); bucket++) {
          long first = timeline.lineOf(bucket);
          long end = timeline.lineOf(bucket + 1);
          List<Step> own =
              steps.stream()
                  .filter(
                      s -> s.instance() == lane.instance() && s.line() >= first && s.line() < end)
                  .toList();
          assertThat(lane.events(bucket)).isEqualTo(own.size());
          assertThat(lane.violations(bucket))
              .isEqualTo(own.stream().filter(s -> s.outcome() == Step.Outcome.REFUSED).count());
          if (bucket % 6 == 0 && !lane.hasLoss(bucket)) {
            StateSet after = session.position(end - 1, OptionalLong.of(lane.instance())).after();
            assertThat(lane.state(bucket, 0))
                .isEqualTo(after == null ? Lane.UNWATCHED : after.known(0));
          }
        }
      }
    }
  }

  @Test
  void aLongTimelineIsSummedFromTheRecording() {
    TraceSource list = Traces.of("preempt_disable\npreempt_enable\n".repeat(250_000));
    try (DebugSession session = ran(TestModels.bundled("wip"), list, ReplayOptions.DEFAULT)) {
      Timeline timeline = session.timeline(1, 500_000, 10, ANY);
      Lane lane = timeline.lanes().get(0);

      assertThat(timeline.exact()).isFalse();
      assertThat(IntStream.range(0, 10).map(lane::events)).containsOnly(50_000);
      assertThat(lane.isMixed(3, 0)).isTrue();
    }
  }

  @Test
  void anEditedModelSharesTheTraceWhichOutlivesTheOldSession() {
    DebugSession old = ran(WWNR, NOISE, ReplayOptions.DEFAULT);
    Model wip = TestModels.bundled("wip");
    try (DebugSession edited = old.with(wip, ReplayOptions.DEFAULT)) {
      old.close();

      assertThat(edited.trace()).isSameAs(old.trace());
      assertThat(edited.run(Progress.NONE).violationCount())
          .isEqualTo(Pass.of(wip, ReplayOptions.DEFAULT).result().violationCount());
      assertThat(edited.rows(LINES, 5)).hasSize(1);
    }
  }

  @Test
  void theLinesBeforeACancelStayUsable() {
    try (DebugSession session = DebugSession.open(WWNR, NOISE, ReplayOptions.DEFAULT)) {
      var cancelling =
          new Progress() {
            @Override
            public void report(String activity, double fraction) {}

            @Override
            public boolean isCancelled() {
              return session.lineCount() > 0;
            }
          };

      assertThatThrownBy(() -> session.run(cancelling)).isInstanceOf(CancellationException.class);
      assertThat(session.lineCount()).isBetween(1L, LINES - 1L);
      assertThat(session.rows(1, LINES)).hasSize((int) session.lineCount());
    }
  }

  @Test
  void anExcerptIsShortAndReproducesItsViolation() {
    TraceSource list = Traces.of("switch_in\nswitch_out\n".repeat(50) + "switch_in\nwakeup\n");
    for (TraceSource trace : List.of(NOISE, list)) {
      try (DebugSession session = ran(WWNR, trace, ReplayOptions.DEFAULT)) {
        long line = session.violations().previous(LINES).orElseThrow().line();
        Violation violation = session.explain(line).get(0);
        String excerpt = session.excerpt(violation).orElseThrow();

        assertThat(excerpt.lines()).hasSizeLessThan(20);
        assertThat(Replay.run(WWNR, Traces.of(excerpt), ReplayOptions.DEFAULT).violations())
            .extracting(Explanation::headline)
            .contains(Explanation.headline(violation));
      }
    }
  }
}
