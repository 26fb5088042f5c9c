package lockstep.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.monitor.Monitor;
import lockstep.model.internal.monitor.MonitorOptions;
import lockstep.model.internal.monitor.MonitorTarget;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.Gcc;
import lockstep.model.testing.SharedData;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A generated module, run on a fake kernel, must report just what a replay of the same events does.
 */
@Tag(SharedData.TAG)
class GeneratedModuleConformanceTest {
  private static final String COMPOSED =
      """
      event leave
      event arrive
      event poke
      event ignored
      spec turns
        state away initial marked
        state here
        away -> here: arrive
        here -> away: leave
      spec pokes
        state calm initial marked
        state poked
        calm -> poked: poke
        calm -> calm: leave
        poked -> calm: leave
      binding %s
        on sched_switch if prev_state == D && prev_prio > 102 emit ignored
        else if prev_state ~ "R*" || prev_comm == t1 emit leave %s start
        else emit leave %2$s
        on sched_switch if next_pid != 3 emit arrive %s start_run
        on sched_wakeup if common_pid <= 3 && cpu != 1 emit poke %s
      """;

  @TempDir Path folder;

  @Test
  void wwnr() throws Exception {
    compare(TestModels.bundled("wwnr"));
  }

  @ParameterizedTest
  @CsvSource({
    "global, '', '', ''",
    "per_cpu, '', '', key target_cpu",
    "per_task, key prev_pid, key next_pid, ''"
  })
  void aComposition(String type, String out, String in, String woken) throws Exception {
    compare(TestModels.lks(COMPOSED.formatted(type, out, in, woken)));
  }

  private void compare(Model model) throws Exception {
    var trace = new StringBuilder();
    var firings = new StringBuilder();
    var random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      addEvent(random, trace, firings);
    }
    boolean composed = model.automata().size() > 1;
    var options = new ReplayOptions(OptionalInt.empty(), ReplayOptions.Sync.START, 9999, false, "");
    List<String> expected =
        Replay.run(model, TraceSource.of(Source.ofText("trace", trace.toString())), options)
            .violations()
            .stream()
            .map(each -> describe(each, composed))
            .toList();
    assertThat(expected).hasSizeGreaterThan(50);
    writeModule(model);
    assertThat(Gcc.buildAndRun(folder, firings.toString()))
        .map(line -> line.replaceAll(" error_m:.* event| not expected in the state \\w+", ""))
        .isEqualTo(expected);
  }

  private static String describe(Violation violation, boolean composed) {
    Violation.Refusal first = violation.blockedBy().get(0);
    return violation.line()
        + " "
        + violation.event()
        + (composed ? ": " + first.automaton() + " refuses it in " + first.state() : "");
  }

  private static void addEvent(
      SplittableRandom random, StringBuilder trace, StringBuilder firings) {
    int cpu = random.nextInt(3);
    int running = random.nextInt(5);
    int other = 1 + (running + random.nextInt(3)) % 4;
    trace.append("t%d-%d [00%d] d..2. 1.000000: ".formatted(running, running, cpu));
    if (random.nextBoolean()) {
      int target = random.nextInt(3);
      trace.append(
          "sched_wakeup: comm=t%d pid=%d prio=120 target_cpu=00%d\n"
              .formatted(other, other, target));
      firings.append("w %d %d %d %d\n".formatted(cpu, running, other, target));
    } else {
      int state = random.nextInt(4);
      int next = random.nextInt(5) == 0 ? 0 : other;
      trace.append(
          "sched_switch: prev_comm=t%d prev_pid=%d prev_prio=%d prev_state=%s ==> next_comm=t%d next_pid=%d next_prio=120\n"
              .formatted(
                  running,
                  running,
                  100 + running,
                  List.of("R", "S", "D", "R+").get(state),
                  next,
                  next));
      firings.append("s %d %d %d %d\n".formatted(cpu, running, state == 3 ? 9 : state, next));
    }
  }

  private void writeModule(Model model) throws IOException {
    var options = new MonitorOptions("m", MonitorOptions.defaultType(model), MonitorTarget.MODULE);
    Monitor monitor = Monitor.generate(model, options, Progress.NONE);
    monitor.writeTo(folder);
    for (MatchResult include :
        Pattern.compile("#include <(.*)>").matcher(monitor.files().get("m.c")).results().toList()) {
      Path header = folder.resolve(include.group(1));
      Files.createDirectories(header.getParent());
      Files.writeString(header, "");
    }
    try (InputStream kernel = getClass().getResourceAsStream("fake-kernel.c")) {
      Files.copy(kernel, folder.resolve("main.c"));
    }
  }
}
