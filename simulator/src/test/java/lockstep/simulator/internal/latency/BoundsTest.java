package lockstep.simulator.internal.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final int NMI = -1;

  private record Execution(int vector, long start, long duration) {}

  private static CpuLatency solve(
      long poid, long dst, long paie, long psd, List<Execution> executions) {
    var trace = new StringBuilder();
    Consumer<String> add =
        event -> trace.append("php 25708 [001] 754905.013632: rtsl:").append(event).append('\n');
    List.of("max_poid: " + poid, "max_dst: " + dst, "max_paie: " + paie, "max_psd: " + psd)
        .forEach(add);
    for (Execution each : executions) {
      String source =
          each.vector() == NMI ? "nmi_execution: NMI" : "irq_execution: IRQ " + each.vector();
      add.accept(source + ": start " + each.start() + " duration " + each.duration());
    }
    LatencyReport report = Reports.of(trace);
    assertThat(report.scan().unparsed()).isZero();
    return report.cpus().get(0);
  }

  /** Takes a vector, a start and a duration for each execution. */
  private static List<Execution> executions(int... numbers) {
    return IntStream.range(0, numbers.length / 3)
        .mapToObj(i -> new Execution(numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]))
        .toList();
  }

  private static CpuLatency solve(int... numbers) {
    return solve(20000, 15000, 2000, 18000, executions(numbers));
  }

  @Test
  void caseA() {
    CpuLatency cpu =
        solve(
            236, 1000000, 10000, 236, 1045000, 4000, 236, 2000000, 6000, 33, 1500000, 7000, 33,
            1700000, 3000, NMI, 1200000, 1000, NMI, 3200000, 2000);
    assertThat(Reports.bounds(cpu)).containsExactly(40000L, 52000L, 59000L, 69000L, 63000L, 69000L);
  }

  @Test
  void caseBLetsASourceWidenItsOwnWindow() {
    assertThat(Reports.bounds(solve(236, 1000000, 10000, 236, 1045000, 4000)))
        .containsExactly(40000L, 50000L, 50000L, 60000L, 54000L, 60000L);
  }

  @Test
  void caseCDivergesAndNamesTheCause() {
    CpuLatency cpu = solve(35, 1000000, 1000, 35, 1002000, 1000, 35, 2000000, 12000);
    assertThat(Reports.bounds(cpu)).containsExactly(40000L, 52000L, 52000L, -1L, 52000L, 64000L);
    assertThat(((Bound.Diverges) cpu.bounds().get(3)).reason())
        .startsWith("vector 35 runs for up to 12 µs and can arrive every 2 µs");
  }

  @Test
  void caseDIncludesTheWindowsEnds() {
    assertThat(Reports.bounds(solve(35, 1000000, 10000, 35, 1040000, 4000)))
        .containsExactly(40000L, 50000L, 50000L, 60000L, 54000L, 60000L);
  }

  @Test
  void thePublishedFigures() {
    List<Execution> worstOfEach =
        executions(33, 0, 16914, 35, 0, 12913, 236, 0, 20728, 246, 0, 3299);
    assertThat(Reports.bounds(solve(22510, 19312, 0, 19702, worstOfEach)))
        .startsWith(42212L, 62940L, 96066L);
    assertThat(Reports.bounds(solve(56194, 45883, 5167, 48092, List.of()))).containsOnly(109453L);
  }

  @Test
  void sourcesThatFillTheCpuOnlyTogetherDiverge() {
    CpuLatency cpu = solve(1, 0, 1000, 1, 3000, 1000, NMI, 0, 2000, NMI, 3000, 2000);
    assertThat(((Bound.Diverges) cpu.bounds().get(3)).cause().title()).isEqualTo("NMI");
  }

  @Property(seed = "1", tries = 300)
  void theBoundsAreTheLeastSolutions(@ForAll long seed) {
    var random = new Random(seed);
    List<Execution> all = new ArrayList<>();
    int spread = 1 + random.nextInt(600);
    for (int i = random.nextInt(14); i > 0; i--) {
      all.add(new Execution(random.nextInt(4) - 1, random.nextInt(spread), random.nextInt(12)));
    }
    int[] windows = random.ints(4, 0, 12).toArray();
    long free = (long) Math.max(windows[0], windows[1]) + windows[2] + windows[3];
    Collection<List<Execution>> sources =
        all.stream().collect(Collectors.groupingBy(Execution::vector)).values();
    long worstSingle =
        longest(all.stream().filter(each -> each.vector() == NMI).toList())
            + longest(all.stream().filter(each -> each.vector() != NMI).toList());

    assertThat(Reports.bounds(solve(windows[0], windows[1], windows[2], windows[3], all)))
        .containsExactly(
            free,
            free + worstSingle,
            least(free, sources, (source, window) -> longest(source)),
            least(free, sources, BoundsTest::sporadic),
            least(free, sources, (source, window) -> burst(source, window, Execution::duration)),
            least(
                free, sources, (source, window) -> burst(source, window, each -> longest(source))));
  }

  /** Tries every length in turn, for far longer than any solution of these small cases. */
  private static long least(
      long free,
      Collection<List<Execution>> sources,
      ToLongBiFunction<List<Execution>, Long> interference) {
    for (long window = free; window < 1_000_000; ) {
      long demand = free;
      for (List<Execution> source : sources) {
        demand += interference.applyAsLong(source, window);
      }
      if (demand == window) {
        return window;
      }
      // Demand never falls, so past the small lengths those below it can be skipped.
      window = window < 300 ? window + 1 : demand;
    }
    return -1;
  }

  private static long longest(List<Execution> source) {
    return source.stream().mapToLong(Execution::duration).max().orElse(0);
  }

  private static long sporadic(List<Execution> source, long window) {
    long[] starts = source.stream().mapToLong(Execution::start).sorted().toArray();
    long gap =
        IntStream.range(1, starts.length)
            .mapToLong(i -> starts[i] - starts[i - 1])
            .min()
            .orElse(Long.MAX_VALUE);
    return longest(source) * (gap == 0 ? 1_000_000 : window / gap + 1);
  }

  private static long burst(List<Execution> source, long window, ToLongFunction<Execution> cost) {
    return source.stream()
        .mapToLong(
            first ->
                source.stream()
                    .filter(
                        each ->
                            each.start() >= first.start() && each.start() <= first.start() + window)
                    .mapToLong(cost)
                    .sum())
        .max()
        .orElse(0);
  }
}
