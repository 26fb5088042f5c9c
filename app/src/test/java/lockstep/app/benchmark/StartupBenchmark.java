package lockstep.app.benchmark;

import java.io.IOException;
import java.util.Locale;

/** How long a command takes that has next to nothing to do, beside the JVM's own start. */
final class StartupBenchmark {
  private StartupBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    double ours = Benchmarks.medianSeconds(11, Benchmarks.lockstep("check", "wip"));
    double java =
        Benchmarks.medianSeconds(
            11,
            new ProcessBuilder(
                ProcessHandle.current().info().command().orElse("java"), "--version"));
    System.out.printf(
        Locale.ROOT,
        "check wip %.2f s, java --version %.2f s, ratio %.1f%n",
        ours,
        java,
        ours / java);
  }
}
