package lockstep.app.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lockstep.app.cli.Cli;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final String ENABLE = " dd-7 [000] ...1. 1.000001: preempt_enable: caller=x\n";
  private static final String WAKING = " dd-7 [000] d.h2. 1.000002: sched_waking: comm=a pid=9\n";

  private static CliRun piped(String trace, Object... arguments) {
    Object[] all = Stream.concat(Stream.of("replay"), Arrays.stream(arguments)).toArray();
    return CliRun.withInput(trace.getBytes(StandardCharsets.UTF_8), all);
  }

  @Test
  void jsonNamesTheLineTheAutomatonAndWhatProbablyHappened() {
    CliRun run = piped((ENABLE + WAKING).repeat(3), "wip", "-", "--json", "--max-violations", 2);
    JsonNode json = run.json();

    assertThat(run.exit()).isEqualTo(Exit.FAILS);
    assertThat(json.get("violationCount").asInt()).isEqualTo(3);
    assertThat(json.get("violations")).hasSize(2);
    assertThat(json.at("/violations/0").toString())
        .startsWith(
            "{\"line\":2,\"timestamp\":\"1.000002\",\"cpu\":0,\"pid\":7,\"event\":\"sched_waking\","
                + "\"blockedBy\":[{\"automaton\":\"wip\",\"state\":\"preemptive\",\"sinceLine\":1,")
        .contains("\"missingEvents\":[\"preempt_disable\"],\"tracingGap\":true");
    assertThat(json.at("/causes/0/lines").toString()).isEqualTo("[2,4,6]");
  }

  @Test
  void bundledTracesAreFoundByNameAndKnowTheirThread() {
    CliRun bug = CliRun.of("replay", "preempt-rt", "mutex-in-irq");

    assertThat(bug.exit()).isEqualTo(Exit.FAILS);
    assertThat(bug.out()).contains("S12_", "S22_", "mutex_lock");
    assertThat(CliRun.of("replay", "preempt-rt-6.12", "cyclictest-wakeup").exit())
        .isEqualTo(Exit.HOLDS);
  }

  @Test
  void aReplayThatCheckedNothingIsNoPassAndSaysHowToRecord() {
    CliRun run = piped(ENABLE, "wwnr", "-");

    assertThat(run.exit()).isEqualTo(Exit.NO_ANSWER);
    assertThat(run.out()).contains("No verdict");
    assertThat(run.err())
        .contains("none of the model's events")
        .contains("trace-cmd record -e sched:sched_switch -e sched:sched_wakeup");
    assertThat(piped("", "wip", "-").exit()).isEqualTo(Exit.NO_ANSWER);
    assertThat(piped("this is no trace at all\n", "wip", "-").exit()).isEqualTo(Exit.BAD_INPUT);
  }

  @Test
  void aStockKernelsTraceGivesNoVerdictOnTheThreadModelButOffersPartOfIt() {
    String disable = ENABLE.replace("enable", "disable");

    CliRun run = piped(disable + ENABLE, "preempt-rt", "-", "--pid", 7);

    assertThat(run.exit()).isEqualTo(Exit.NO_ANSWER);
    assertThat(run.err()).contains("sched on preempt_disable", "schedule_entry", "--only ", "S21");
  }

  @Test
  void withoutAPidTheLikelyThreadsAreListed() {
    String wakeups =
        """
        dd-7 [000] d.h2. 1.000002: sched_waking: comm=rcuc/0 pid=3 prio=98 target_cpu=000
        dd-7 [000] d.h2. 1.000003: sched_waking: comm=sh pid=8 prio=120 target_cpu=000
        dd-7 [000] d.h2. 1.000004: sched_waking: comm=audio pid=9 prio=19 target_cpu=000
        """;

    CliRun run = piped(wakeups, "preempt-rt", "-");

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).containsSubsequence("--pid N", "9  audio", "8  sh", "3  rcuc/0");
  }

  @Test
  void aMistypedEventOfAListIsShownWithASuggestion() {
    CliRun run = piped("preempt_disable\nsched_wakin\n", "wip", "-", "--json");

    assertThat(run.json().get("unparsed").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("line 2: sched_wakin", "did you mean 'sched_waking'?");
  }

  @Test
  void aDotModelBorrowsABinding(@TempDir Path folder) {
    Path dot = folder.resolve("mine.dot");
    CliRun.of("convert", "wip", "-o", dot);

    assertThat(piped(ENABLE + WAKING, dot, "-", "--binding", "wip").out())
        .contains("refuses sched_waking");
    assertThat(piped(ENABLE, dot, "-", "--binding", "wwnr").err())
        .contains("'switch_out', which is no event of the model");
  }

  @Test
  void aLivePipeIsReportedAsItGoesAndLeftAtTheFirstViolation() throws Exception {
    var out = new StringWriter();
    var printed = new CountDownLatch(1);
    var flushing =
        new PrintWriter(out) {
          @Override
          public void flush() {
            printed.countDown();
          }
        };
    try (var writer = new PipedOutputStream();
        var pipe = new PipedInputStream(writer)) {
      writer.write((ENABLE + WAKING).getBytes(StandardCharsets.UTF_8));
      var console = new Console(pipe, flushing, new PrintWriter(new StringWriter()), false);
      var running = CompletableFuture.supplyAsync(() -> Cli.run(console, "replay", "wip", "-"));

      assertThat(printed.await(30, TimeUnit.SECONDS)).isTrue();
      assertThat(out.toString()).startsWith("line 2 (1.000002, CPU 0, pid 7): wip refuses");
      assertThat(running).isNotDone();
    }
    JsonNode stopped =
        piped((ENABLE + WAKING).repeat(3), "wip", "-", "--stop-on-violation", "--json").json();

    assertThat(stopped.get("violationCount").asInt()).isEqualTo(1);
    assertThat(stopped.get("lines").asInt()).isEqualTo(2);
  }
}
