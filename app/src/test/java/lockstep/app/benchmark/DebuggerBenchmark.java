package lockstep.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import lockstep.app.bundled.Bundled;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.debug.Filter;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.trace.TraceSource;

/**
 * Opens a large trace in the debugger's back end, in a process with a 512 MB heap, and times the
 * first lines, the indexing and jumps. The argument is the size in gigabytes, by default 2.5.
 */
public final class DebuggerBenchmark {
  private static final String MEASURE = "--measure";
  private static final int PAGE = 100;
  private static final int JUMPS = 200;
  private static final int BUCKETS = 1200;

  private DebuggerBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 2 && args[0].equals(MEASURE)) {
      measure(Path.of(args[1]));
      return;
    }
    Path file = BigTrace.file((long) (1e9 * (args.length > 0 ? Double.parseDouble(args[0]) : 2.5)));
    var child =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElse("java"),
            "-Xmx512m",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            DebuggerBenchmark.class.getName(),
            MEASURE,
            file.toString());
    System.exit(child.inheritIO().start().waitFor());
  }

  private static void measure(Path file) throws IOException, InterruptedException {
    Model model = ModelFiles.read(Bundled.MODELS.resolve("preempt-rt-6.12")).model();
    ReplayOptions options = ReplayOptions.DEFAULT.withPid(BigTrace.PID);
    long start = System.nanoTime();
    try (DebugSession session = DebugSession.open(model, TraceSource.of(file), options)) {
      var begun = new CountDownLatch(1);
      var indexing =
          CompletableFuture.supplyAsync(() -> session.run((activity, done) -> begun.countDown()))
              .whenComplete((result, failure) -> begun.countDown());
      begun.await();
      show(session, 1);
      report("first lines (target 1000)", millisSince(start));
      long violations = indexing.join().violationCount();
      report("indexing and replay", millisSince(start));
      long lines = session.lineCount();
      var random = new SplittableRandom(1);
      double[] jumps = new double[JUMPS];
      Arrays.setAll(jumps, unused -> millis(() -> show(session, 1 + random.nextLong(lines))));
      report("jump, median of " + JUMPS, Benchmarks.median(jumps));
      report("jump, slowest (target 100)", Arrays.stream(jumps).max().orElseThrow());
      OptionalLong any = OptionalLong.empty();
      report("timeline, whole", millis(() -> session.timeline(1, lines, BUCKETS, any)));
      report("timeline, 100,000 lines", millis(() -> session.timeline(1, 100_000, BUCKETS, any)));
      var filter = new Filter(OptionalInt.empty(), options.pid(), Optional.empty(), true);
      report("filter by task", millis(() -> session.filter(filter, Progress.NONE)));
      System.gc();
      System.out.printf(
          Locale.ROOT,
          "%.1f GB, %,d lines, %,d violations; %d MB of the heap in use%n",
          Files.size(file) / 1e9,
          lines,
          violations,
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
    }
  }

  /** What the window asks for when it goes to a line. */
  private static void show(DebugSession session, long line) {
    session.rows(line, PAGE);
    session.position(line, OptionalLong.empty());
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return millisSince(start);
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static void report(String what, double millis) {
    System.out.printf(Locale.ROOT, "%-28s %8.1f ms%n", what, millis);
  }
}
