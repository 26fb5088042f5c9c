package lockstep.simulator.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.SharedData;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The thread models against recordings of Linux 6.12. */
@Tag(SharedData.TAG)
class ThreadModelConformanceTest {
  private static final int DELETIONS = 200;

  /** The events on each side of a deletion; none of them was refused before it. */
  private static final int STRETCH = 50;

  private static final Tables TABLES = Tables.of(ThreadModels.TODAY);
  private static final StateSpace SPACE = StateSpace.of(TABLES);
  private static final Map<String, Recording> RECORDINGS = new HashMap<>();

  private record Recording(ReplayResult result, List<Step> steps) {
    List<String> linesAndEvents() {
      return steps.stream().map(step -> step.line() + " " + name(step)).toList();
    }
  }

  static Stream<Arguments> threads() {
    return Stream.of(
        Arguments.of("model-cyclictest", 46),
        Arguments.of("model-locks", 46),
        Arguments.of("model-locks", 55),
        Arguments.of("model-locks", 57));
  }

  @ParameterizedTest
  @MethodSource("threads")
  void theBindingGivesTheReferenceEvents(String trace, int pid) throws IOException {
    Path file = SharedData.path("traces/" + trace + ".pid" + pid + ".events.tsv.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      List<String> expected =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(row -> row.replaceFirst("\t.*\t", " "))
              .toList();
      assertThat(recording(trace, pid).linesAndEvents()).isEqualTo(expected);
    }
  }

  @Test
  void aReportWithoutFlagsGivesTheSameEvents() {
    Model cheap = ThreadModels.only(ThreadModels.TODAY, "S13");
    assertThat(replay(cheap, "model-locks.report", 55).steps().stream().map(Step::event).toList())
        .isEqualTo(recording("model-locks", 55).steps().stream().map(Step::event).toList());
  }

  @ParameterizedTest
  @MethodSource("threads")
  void nearlyEveryEventIsAcceptedAndTheRestAreGapsInTheTracing(String trace, int pid) {
    Recording recording = recording(trace, pid);
    ReplayResult result = recording.result();
    Map<String, Integer> causes = new TreeMap<>();
    Violation previous = null;
    for (Violation violation : result.violations()) {
      causes.merge(cause(violation, previous, recording), 1, Integer::sum);
      previous = violation;
    }
    System.out.printf(
        "%s, pid %d: %d of %d events accepted; %s%n",
        trace, pid, result.steps(), result.events(), causes);
    assertThat(result.steps()).isGreaterThan(result.events() * 99 / 100);
    assertThat(causes.keySet()).isNotEmpty().isSubsetOf("untraced section", "its end", "NMI");
  }

  @ParameterizedTest
  @MethodSource("threads")
  void deletedEventsAreCaught(String trace, int pid) {
    List<Step> steps = recording(trace, pid).steps();
    var random = new Random(pid);
    int caught = 0;
    for (int tried = 0; tried < DELETIONS; ) {
      int at = STRETCH + random.nextInt(steps.size() - 2 * STRETCH);
      List<Step> stretch = new ArrayList<>(steps.subList(at - STRETCH, at + STRETCH));
      if (name(steps.get(at)).matches("preempt_.*|.*local_irq_.*|schedule_.*|sched_switch_.*")
          && isAccepted(stretch)) {
        tried++;
        stretch.remove(STRETCH);
        caught += isAccepted(stretch) ? 0 : 1;
      }
    }
    System.out.printf("%s, pid %d: %d of %d deletions caught%n", trace, pid, caught, DELETIONS);
    assertThat(caught).isGreaterThanOrEqualTo(DELETIONS * 9 / 10);
  }

  /** The lines of the manual's table of differences. */
  @ParameterizedTest
  @CsvSource({
    "model-cyclictest, 46, 81 135 410 432 2864",
    "model-cyclictest, 14, 25250",
    "model-locks, 46, 44588",
    "model-locks, 18, 12313",
    "model-locks, 56, 16296",
    "model-locks, 15, 53043"
  })
  void eachDifferenceShowsInARecording(String trace, int pid, String lines) {
    Long[] numbers = Stream.of(lines.split(" ")).map(Long::valueOf).toArray(Long[]::new);
    assertThat(replay(ThreadModels.PAPER, trace + ".trace", pid).result().violations())
        .extracting(Violation::line)
        .contains(numbers);
    assertThat(recording(trace, pid).result().violations())
        .extracting(Violation::line)
        .doesNotContain(numbers);
  }

  @Test
  void aStockKernelFeedsOnlySomeAutomataAndThoseFindTheKernelsOwnViolations() {
    Shortfall shortfall =
        replay(ThreadModels.PAPER, "stock-1cpu-exact.trace", 49).result().shortfall();
    assertThat(shortfall.events()).contains("schedule_entry", "sched_need_resched", "mutex_lock");
    Model offered = ThreadModels.PAPER.only(shortfall.checkable());
    assertThat(replay(offered, "stock-1cpu-exact.trace", 49).result().violations())
        .extracting(Violation::line)
        .containsExactly(17987L, 18908L);
  }

  /** The manual's name for a violation, or the violation itself if it has none. */
  private static String cause(Violation violation, Violation previous, Recording recording) {
    List<String> before =
        recording.steps().stream()
            .filter(step -> step.line() < violation.line() && step.line() > violation.line() - 40)
            .map(ThreadModelConformanceTest::name)
            .filter(name -> name.matches("nmi_exit|.*local_irq_.*"))
            .toList();
    String lastMask = before.isEmpty() ? "" : before.get(before.size() - 1);
    boolean wakeup = violation.event().matches("sched_waking|sched_need_resched");
    if (lastMask.equals("nmi_exit") && violation.isTracingGap()) {
      return "NMI";
    } else if (wakeup && lastMask.equals("hw_local_irq_disable") && violation.isTracingGap()) {
      return "untraced section";
    } else if (violation.event().startsWith("preempt_disable")
        && previous != null
        && previous.isTracingGap()
        && violation.line() - previous.line() < 40) {
      return "its end";
    }
    return violation.toString();
  }

  /** As a replay would judge the steps, knowing nothing of what came before them. */
  private static boolean isAccepted(List<Step> steps) {
    StateSet possible = SPACE.reachable(Progress.NONE);
    for (int i = 0; i < steps.size() && possible != null; i++) {
      possible = SPACE.move(possible, steps.get(i).event()).to();
    }
    return possible != null;
  }

  private static String name(Step step) {
    return TABLES.eventName(step.event());
  }

  private static Recording recording(String trace, int pid) {
    return RECORDINGS.computeIfAbsent(
        trace + pid, unused -> replay(ThreadModels.TODAY, trace + ".trace", pid));
  }

  private static Recording replay(Model model, String file, int pid) {
    var replay = new Replay(model, ReplayOptions.DEFAULT.withPid(pid));
    List<Step> steps = new ArrayList<>();
    replay.observe(steps::add);
    Path path = SharedData.path("traces/" + file + ".txt.gz");
    return new Recording(replay.run(TraceSource.of(path), Progress.NONE), steps);
  }
}
