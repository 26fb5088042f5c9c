package lockstep.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Times whole replays of a large file against mawk and grep, and then pipes ten times as much
 * through a 256 MB heap. The argument is the file's size in gigabytes, by default 1.
 */
public final class ReplayBenchmark {
  private static final int RUNS = 5;
  private static final String THREAD_MODEL = "preempt-rt-6.12";
  private static final Pattern VIOLATIONS = Pattern.compile("\"violationCount\":(\\d+)");

  private static final String WIP_IN_AWK =
      """
      / preempt_disable: / { if (s[$2] == 2) { bad++; s[$2] = 0 } else if (s[$2]) s[$2] = 2 }
      / preempt_enable: / { if (s[$2] == 1) { bad++; s[$2] = 0 } else s[$2] = 1 }
      / sched_waking: / { if (s[$2] == 1) { bad++; s[$2] = 0 } }
      END { print bad + 0 }
      """;

  private ReplayBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long bytes = (long) (1e9 * (args.length > 0 ? Double.parseDouble(args[0]) : 1));
    Path file = BigTrace.file(bytes);
    var mawk = new ProcessBuilder("mawk", WIP_IN_AWK, file.toString());
    ProcessBuilder wip = Benchmarks.lockstep("replay", "wip", file, "--json");
    String expected = Benchmarks.run(mawk).output().strip();
    if (!violations(Benchmarks.run(wip).output()).equals(expected)) {
      throw new IllegalStateException("Lockstep does not find mawk's " + expected + " violations");
    }
    List<ProcessBuilder> rivals =
        List.of(
            new ProcessBuilder("grep", "-c", "sched_waking", file.toString()),
            mawk,
            wip,
            Benchmarks.lockstep("replay", THREAD_MODEL, file, "--pid", BigTrace.PID, "--json"));
    // They take turns, so that a busy spell of the machine hits all alike.
    double[][] seconds = new double[rivals.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < rivals.size(); i++) {
        seconds[i][run] = Benchmarks.run(rivals.get(i)).seconds();
      }
    }
    double[] median = Arrays.stream(seconds).mapToDouble(Benchmarks::median).toArray();
    System.out.printf(
        Locale.ROOT,
        "%.1f GB with %s violations of wip, median of %d runs%n"
            + "grep -c          %6.2f s%n"
            + "mawk             %6.2f s%n"
            + "wip              %6.2f s  %.2f of mawk (target 0.5), %.2f of grep (aim 1.5)%n"
            + "%s  %6.2f s  %.2f of wip (target 1.5)%n",
        bytes / 1e9,
        expected,
        RUNS,
        median[0],
        median[1],
        median[2],
        median[2] / median[1],
        median[2] / median[0],
        THREAD_MODEL,
        median[3],
        median[3] / median[2]);
    Files.delete(file);
    pipe(10 * bytes);
  }

  private static void pipe(long bytes) throws IOException, InterruptedException {
    ProcessBuilder replay =
        Benchmarks.lockstep("replay", THREAD_MODEL, "-", "--pid", BigTrace.PID, "--json");
    long start = System.nanoTime();
    Process process =
        Benchmarks.withHeap("256m", replay).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (OutputStream in = process.getOutputStream()) {
      BigTrace.write(in, bytes);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    System.out.printf(
        Locale.ROOT,
        "%.0f GB from a pipe, %s in a 256 MB heap: %s violations, exit %d, %.1f s with the writer%n",
        bytes / 1e9,
        THREAD_MODEL,
        violations(output),
        process.waitFor(),
        (System.nanoTime() - start) / 1e9);
  }

  private static String violations(String json) {
    return VIOLATIONS.matcher(json).results().findFirst().orElseThrow().group(1);
  }
}
