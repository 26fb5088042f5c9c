package lockstep.simulator.internal.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.support.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MeasuringTest {
  private static final String A_ROUND =
      """
      1 10 preempt_disable: sched=1
      1 11 irq_disable:
      1 12 irq_enable:
      1 13 preempt_enable: sched=1
      """;

  /** Each line is a pid, a time in microseconds and an event; or else a line as it is. */
  private static String trace(String shorthand) {
    return shorthand.replaceAll("(?m)^(\\d+) (\\d+) ", "t-$1 [000] $2us : ");
  }

  private static CpuLatency measure(String shorthand) {
    return Reports.of(trace(shorthand)).cpus().get(0);
  }

  @Property(seed = "1", tries = 120)
  void findsTheWindowsThatATraceWasBuiltFrom(@ForAll long seed, @ForAll boolean withFlags) {
    var random = new Random(seed);
    // Some traces are long enough for windows to span chunks.
    int episodes = random.nextInt(10) == 0 ? 600 : random.nextInt(30);
    List<KnownTrace> known =
        IntStream.range(0, 2)
            .mapToObj(cpu -> new KnownTrace(random, cpu, withFlags, episodes))
            .toList();
    List<KnownTrace.Line> lines =
        known.stream()
            .flatMap(each -> each.lines.stream())
            .sorted(Comparator.comparingLong(KnownTrace.Line::nanos))
            .toList();

    LatencyReport report =
        Reports.of(lines.stream().map(KnownTrace.Line::text).collect(Collectors.joining("\n")));

    assertThat(report.cpus()).hasSize(2);
    for (CpuLatency cpu : report.cpus()) {
      Map<String, List<Long>> expected = known.get(cpu.cpu()).expected;
      assertThat(cpu.dropped()).isZero();
      assertThat(cpu.rows().stream().map(Row::title)).containsAll(expected.keySet());
      for (Row row : cpu.rows()) {
        List<Long> durations = new ArrayList<>(expected.getOrDefault(row.title(), List.of()));
        assertHolds(row, durations);
        row.durations()
            .worst()
            .ifPresent(
                worst ->
                    Stream.of(worst.from(), worst.to())
                        .forEach(
                            place ->
                                assertThat(lines.get((int) place.line() - 1).text())
                                    .startsWith(place.thread() + " [00" + cpu.cpu())
                                    .contains(place.timestamp())));
      }
    }
  }

  private static void assertHolds(Row row, List<Long> durations) {
    LongSummaryStatistics all = durations.stream().mapToLong(each -> each).summaryStatistics();
    assertThat(List.of(row.durations().count(), row.durations().max(), row.durations().mean()))
        .as(row.title())
        .containsExactly(all.getCount(), Math.max(0, all.getMax()), Math.round(all.getAverage()));
    for (Distribution.Bin bin : row.durations().histogram()) {
      assertThat(durations.stream().filter(each -> each >= bin.from() && each < bin.to()).count())
          .isEqualTo(bin.count());
    }
  }

  @Test
  void theSchedulersMaskingDoesNotStretchTheNextPoid() {
    CpuLatency cpu = measure(A_ROUND + "1 900 irq_disable:\n1 905 irq_enable:\n");
    assertThat(Reports.variable(cpu, Variable.POID).max()).isEqualTo(5000);
  }

  @Test
  void aWindowAcrossALossIsDroppedAndCounted() {
    LatencyReport report =
        Reports.of(
            trace(
                A_ROUND
                    + """
            1 20 preempt_disable: sched=0
            CPU:0 [LOST 9 EVENTS]
            1 900 irq_enable:
            1 901 preempt_enable: sched=0
            1 910 preempt_disable: sched=0
            CPU:1 [LOST 9 EVENTS]
            1 913 preempt_enable: sched=0
            """));
    assertThat(report.cpus().get(0).dropped()).isEqualTo(1);
    assertThat(Reports.variable(report.cpus().get(0), Variable.POID).max()).isEqualTo(3000);
    assertThat(report.notes()).anyMatch(note -> note.startsWith("Dropped 1 window "));
  }

  @Test
  void aTraceThatStartsInTheSchedulerGivesNoPoidForIt() {
    CpuLatency cpu =
        measure("1 1 irq_disable:\n1 8 irq_enable:\n1 9 preempt_enable: sched=1\n" + A_ROUND);
    assertThat(Reports.variable(cpu, Variable.POID).count()).isZero();
  }

  @Test
  void aStockKernelGivesSectionsWithoutIdleTimeAndNoBound() {
    LatencyReport report =
        Reports.of(
            trace(
                """
                1 1 irq_enable:
                1 10 preempt_disable:
                1 12 irq_disable:
                1 17 sched_switch: a:1 [1] S ==> b:0 [1]
                0 18 irq_enable:
                0 500 irq_disable:
                0 501 irq_handler_entry: irq=10 name=virtio0
                0 502 sched_waking: comm=c pid=2 prio=1 target_cpu=000
                0 506 irq_enable:
                0 510 irq_disable:
                0 512 sched_switch: b:0 [1] R ==> c:2 [1]
                2 513 irq_enable:
                2 518 nmi_handler: perf_event_nmi_handler() delta_ns: 4000 handled: 1
                2 519 preempt_enable:
                """),
            OptionalInt.of(2));
    CpuLatency cpu = report.cpus().get(0);
    assertThat(cpu.bounds()).isEmpty();
    assertThat(
            cpu.rows().stream()
                .map(row -> row.title() + ": " + row.worstText() + ", mean " + row.meanText()))
        .containsExactly(
            "Section: 7 µs, mean 6 µs",
            "Wakeups of 2: 10 µs, mean 10 µs",
            "NMI: 4 µs, mean 4 µs",
            "IRQ 10 (virtio0): 6 µs, mean 6 µs");
    assertThat(report.notes().get(0)).startsWith("There is no bound");
  }

  @Test
  void handlersAloneGiveInterruptsAndSayWhatIsMissing() {
    LatencyReport report =
        Reports.of(trace("1 1 reschedule_entry: vector=253\n1 4 reschedule_exit: vector=253\n"));
    assertThat(report.cpus().get(0).interrupts().get(0).durations().max()).isEqualTo(3000);
    assertThat(String.join(" ", report.notes()))
        .contains("CONFIG_IRQSOFF_TRACER", "CONFIG_PREEMPT_TRACER");
  }

  @Test
  void rtslsMaximaAreNotCountedBesideItsWindows() {
    CpuLatency cpu = measure("1 1 poid: 70\n1 1 max_poid: 70\n1 2 poid: 30\n1 3 poid: oops\n");
    Distribution poid = Reports.variable(cpu, Variable.POID);
    assertThat(List.of(poid.count(), poid.max(), poid.mean())).containsExactly(2L, 70L, 50L);
  }

  @Test
  void whatCannotBeTimedIsRefused() {
    assertThatThrownBy(() -> Reports.of("a\nb\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("trace-cmd record");
    assertThatThrownBy(() -> Reports.of("\nt-1 [000] 1234: irq_enable:"))
        .hasMessageStartingWith("t:2: the clock is a counter");
    assertThatThrownBy(() -> Reports.of("t 1 1.5: a:irq_enable:"))
        .hasMessageContaining("no CPU column");
    assertThatThrownBy(() -> Reports.of("t 1 [000] a:irq_enable:"))
        .hasMessageContaining("no timestamp");
  }

  @Test
  void csvKeepsATasksNameAsText() {
    String csv = LatencyCsv.of(Reports.of("=1+1,\"x\" 7 [000] 1.5: rtsl:max_poid: 70\n"));
    assertThat(csv)
        .contains(
            "0,variable,POID,70,0,,,1,1,\"'=1+1,\"\"x\"\"\",7,max_poid,\r\n", "0,bound,none,70,");
  }
}
