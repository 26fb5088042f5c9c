package lockstep.simulator.internal.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.SharedData;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The durations of these recordings come from an emulator, and say nothing about hardware. */
@Tag(SharedData.TAG)
class LatencyConformanceTest {
  private static CpuLatency measure(String file) {
    return LatencyAnalysis.of(
            TraceSource.of(SharedData.path("traces/" + file)), OptionalInt.of(46), Progress.NONE)
        .cpus()
        .get(0);
  }

  private static List<String> worstCases(CpuLatency cpu) {
    return cpu.rows().stream().map(row -> row.title() + " " + row.durations().max()).toList();
  }

  @Test
  void aWakeupThatPassesTheBoundIsExplained() {
    TraceSource trace = TraceSource.of(SharedData.path("traces/model-locks.trace.txt.gz"));
    assertThat(LatencyAnalysis.of(trace, OptionalInt.of(55), Progress.NONE).notes())
        .anyMatch(note -> note.contains("highest-priority"));
    assertThat(LatencyAnalysis.of(trace, OptionalInt.empty(), Progress.NONE).notes())
        .noneMatch(note -> note.contains("highest-priority"));
  }

  /** Each figure was worked out from the timestamps of its lines. */
  @Test
  void theWorstCasesOfCyclictestAreThoseOfItsLines() {
    CpuLatency cpu = measure("model-cyclictest.trace.txt.gz");
    assertThat(
            cpu.rows().stream()
                .limit(6)
                .map(row -> row.durations().worst().orElseThrow())
                .map(worst -> worst.lines() + " " + worst.nanos() / 1000))
        .containsExactly(
            "lines 32634-32645 " + ((743695 - 741100) - (743688 - 743616)),
            "lines 34947-34951 " + (807782 - 806202),
            "lines 34640-34642 " + (802460 - 802288),
            "lines 34944-34951 " + (807782 - 806194),
            "lines 39214-39509 " + (908739 - 904820),
            "lines 3560-3571 " + (37903 - 33289));
    assertThat(cpu.dropped()).isZero();
  }

  @Test
  void theCountsAreThoseOfTheReferenceTranslationWithOrWithoutFlags() {
    for (String recording : List.of("model-cyclictest", "model-locks")) {
      Map<String, Long> counts =
          SharedData.rows("traces/model-expected.tsv").stream()
              .filter(
                  row ->
                      row.get("file").startsWith(recording)
                          && row.get("pid").equals("46")
                          && row.get("kind").equals("event"))
              .collect(
                  Collectors.toMap(row -> row.get("name"), row -> Long.valueOf(row.get("count"))));
      CpuLatency cpu = measure(recording + ".trace.txt.gz");
      Map<Boolean, Long> executions =
          cpu.interrupts().stream()
              .collect(
                  Collectors.partitioningBy(
                      each -> each.kind() == Interrupt.Kind.NMI,
                      Collectors.summingLong(each -> each.durations().count())));

      // After three NMIs of model-locks, the kernel did not log the next interrupt's irq_disable.
      assertThat(executions.get(false) - (recording.equals("model-locks") ? 3 : 0))
          .isEqualTo(counts.get("hw_local_irq_disable"));
      assertThat(executions.get(true)).isEqualTo(counts.getOrDefault("nmi_entry", 0L));
      assertThat(Reports.variable(cpu, Variable.PSD).count())
          .isEqualTo(counts.get("schedule_entry"));
      assertThat(worstCases(measure(recording + ".report.txt.gz"))).isEqualTo(worstCases(cpu));
    }
  }
}
