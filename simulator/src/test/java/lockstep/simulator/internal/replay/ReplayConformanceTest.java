package lockstep.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.SharedData;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real traces in every form, against a separate replay of them and the kernel's own verdicts. */
@Tag(SharedData.TAG)
class ReplayConformanceTest {
  private static final Map<String, Model> MODELS =
      Map.of("wip", TestModels.bundled("wip"), "wwnr", TestModels.bundled("wwnr"));

  private static ReplayResult replay(Map<String, String> row, ReplayOptions options) {
    TraceSource trace = TraceSource.of(SharedData.path("traces/" + row.get("file")));
    return Replay.run(Objects.requireNonNull(MODELS.get(row.get("monitor"))), trace, options);
  }

  private static List<Map<String, String>> rows(String source) {
    return SharedData.rows("traces/expected.tsv").stream()
        .filter(row -> source.equals(row.get("source")))
        .toList();
  }

  private static String cells(Map<String, String> row, String... columns) {
    return Arrays.stream(columns).map(row::get).collect(Collectors.joining(" "));
  }

  @Test
  void everyReplayRowAndViolationIsReproduced() {
    Map<String, List<String>> violations =
        SharedData.rows("traces/violations.tsv").stream()
            .filter(row -> !"kernel-only".equals(row.get("found_by")))
            .collect(
                Collectors.groupingBy(
                    row -> cells(row, "file", "monitor"),
                    Collectors.mapping(
                        row -> cells(row, "raw_line", "timestamp", "cpu", "pid", "state", "event"),
                        Collectors.toList())));
    List<Map<String, String>> rows = rows("replay");
    assertThat(rows).hasSizeGreaterThan(70);
    for (Map<String, String> row : rows) {
      String name = cells(row, "file", "monitor");
      ReplayResult result = replay(row, ReplayOptions.DEFAULT);

      assertThat(result.scan().unparsed()).as(name).isZero();
      assertThat(
              Stream.of(
                      result.lines(),
                      result.scan().losses(),
                      result.steps(),
                      result.violationCount())
                  .map(String::valueOf)
                  .collect(Collectors.joining(" ")))
          .as(name)
          .isEqualTo(cells(row, "lines", "loss_markers", "transitions", "violations"));
      assertThat(result.violations().stream().map(ReplayConformanceTest::cells))
          .as(name)
          .isEqualTo(violations.getOrDefault(name, List.of()));
    }
  }

  private static String cells(Violation violation) {
    return String.join(
        " ",
        String.valueOf(violation.line()),
        violation.timestamp(),
        String.valueOf(violation.cpu()),
        InstanceKey.isTask(violation.instance()) ? String.valueOf(violation.pid()) : "-",
        violation.blockedBy().get(0).state(),
        violation.event());
  }

  @Test
  void theKernelMonitorsOwnLinesGiveTheKernelsVerdicts() {
    List<Map<String, String>> rows = rows("kernel");
    assertThat(rows).hasSizeGreaterThan(70);
    for (Map<String, String> row : rows) {
      String monitor = Objects.requireNonNull(row.get("monitor"));
      var options =
          new ReplayOptions(OptionalInt.empty(), ReplayOptions.Sync.AUTO, 1, false, monitor);
      ReplayResult result = replay(row, options);
      String first = result.violations().stream().map(v -> "" + v.line()).findFirst().orElse("-");

      assertThat(result.steps() + " " + result.violationCount() + " " + first)
          .as(cells(row, "file", "monitor"))
          .isEqualTo(cells(row, "transitions", "violations", "first_line"));
    }
  }

  @Test
  void theFlagsShowEveryViolationOfWipToBeOneTracingGap() {
    ReplayResult result =
        replay(Map.of("file", "model-locks.trace.txt.gz", "monitor", "wip"), ReplayOptions.DEFAULT);

    assertThat(result.causes()).extracting(Cause::count).containsExactly(82L);
    assertThat(result.violations())
        .allSatisfy(
            violation -> {
              assertThat(violation.missing()).containsExactly("preempt_disable");
              assertThat(violation.contradiction()).isEqualTo("preemption was off");
            });
  }
}
