package lockstep.app.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times {@code latency} against {@code replay} on a large file, and then on a growing number of
 * interrupts. The argument is the file's size in gigabytes, by default 1.
 */
public final class LatencyBenchmark {
  private static final int RUNS = 3;

  private LatencyBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long bytes = (long) (1e9 * (args.length > 0 ? Double.parseDouble(args[0]) : 1));
    Path file = BigTrace.file(bytes);
    double wip =
        Benchmarks.medianSeconds(RUNS, Benchmarks.lockstep("replay", "wip", file, "--json"));
    double threadModel =
        Benchmarks.medianSeconds(
            RUNS,
            Benchmarks.lockstep(
                "replay", "preempt-rt-6.12", file, "--pid", BigTrace.PID, "--json"));
    double latency =
        Benchmarks.medianSeconds(
            RUNS, Benchmarks.lockstep("latency", file, "--pid", BigTrace.PID, "--json"));
    System.out.printf(
        Locale.ROOT,
        "%.1f GB: latency %.2f s, %.2f of replay wip and %.2f of replay preempt-rt-6.12 (target 2)%n",
        bytes / 1e9,
        latency,
        latency / wip,
        latency / threadModel);
    // In the storm the interrupts all but fill the CPU, so the window grows over the whole trace.
    for (boolean storm : List.of(false, true)) {
      for (int interrupts : List.of(250_000, 1_000_000, 4_000_000)) {
        writeInterrupts(file, interrupts, storm);
        System.out.printf(
            Locale.ROOT,
            "%,9d interrupts %s: %.2f s%n",
            interrupts,
            storm ? "in a storm" : "at random",
            Benchmarks.medianSeconds(RUNS, Benchmarks.lockstep("latency", file, "--json")));
      }
    }
    Files.delete(file);
  }

  private static void writeInterrupts(Path file, int count, boolean storm) throws IOException {
    String columns = "             php 25708 [001] 754905.013632: rtsl:";
    var random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (String variable : List.of("poid", "dst", "paie", "psd")) {
        out.write(columns + "max_" + variable + ": 15000\n");
      }
      long start = 0;
      for (int i = 0; i < count; i++) {
        int duration = 1000 + random.nextInt(9000);
        out.write(
            columns
                + "irq_execution: IRQ "
                + (33 + random.nextInt(4))
                + ": start "
                + start
                + " duration "
                + duration
                + "\n");
        start += duration + (storm ? 0 : random.nextInt(100_000));
      }
    }
  }
}
