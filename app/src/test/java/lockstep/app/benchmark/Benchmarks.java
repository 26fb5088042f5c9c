package lockstep.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lockstep.app.Main;

/** What the benchmarks share: whole processes, timed by the wall clock. */
final class Benchmarks {
  private Benchmarks() {}

  /** The command for a whole Lockstep process: the launcher, if {@code app/benchmark} names it. */
  static ProcessBuilder lockstep(Object... arguments) {
    String launcher = System.getProperty("lockstep.launcher");
    List<String> command =
        new ArrayList<>(
            launcher != null
                ? List.of(launcher)
                : List.of(
                    ProcessHandle.current().info().command().orElse("java"),
                    "-XX:+UseParallelGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  /** The same process with a largest heap such as "256m". */
  static ProcessBuilder withHeap(String size, ProcessBuilder process) {
    process.environment().put("JDK_JAVA_OPTIONS", "-Xmx" + size);
    process.environment().put("JAVA_OPTS", "-Xmx" + size);
    return process;
  }

  /** What a process printed, and the seconds that it took. */
  record Run(String output, double seconds) {}

  /** Runs a process, which must exit with 0 or 1. */
  static Run run(ProcessBuilder process) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("lockstep-benchmark", ".err");
    errors.toFile().deleteOnExit();
    long start = System.nanoTime();
    Process running = process.redirectError(errors.toFile()).start();
    String output = new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (running.waitFor() > 1) {
      throw new IOException(process.command() + " failed: " + Files.readString(errors));
    }
    return new Run(output, (System.nanoTime() - start) / 1e9);
  }

  /** The median seconds of several runs. */
  static double medianSeconds(int runs, ProcessBuilder process)
      throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      seconds[i] = run(process).seconds();
    }
    return median(seconds);
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
