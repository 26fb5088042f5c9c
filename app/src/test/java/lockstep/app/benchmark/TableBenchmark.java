package lockstep.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * How long the C table of the whole PREEMPT_RT model takes, beside the kernel's dot2c on the same
 * automaton. Set DOT2C to tools/verification/dot2 of a Linux 6.1 or 6.12 source tree for the peer.
 */
final class TableBenchmark {
  private TableBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("lockstep-table");
    Path header = folder.resolve("table.h");
    Path dot = folder.resolve("product.dot");
    try {
      double ours =
          Benchmarks.medianSeconds(5, Benchmarks.lockstep("convert", "preempt-rt", "-o", header));
      System.out.printf(
          Locale.ROOT,
          "convert preempt-rt -o table.h: %.2f s, %.1f MB%n",
          ours,
          Files.size(header) / 1e6);
      String tools = System.getenv("DOT2C");
      if (tools == null) {
        System.out.println("Set DOT2C to a kernel's tools/verification/dot2 to time dot2c too.");
        return;
      }
      Benchmarks.run(Benchmarks.lockstep("convert", "preempt-rt", "--compose", "-o", dot));
      var peer = new ProcessBuilder("python3", "-B", "dot2/dot2c", dot.toString());
      Path parent = Path.of(tools).toAbsolutePath().resolve("..").normalize();
      peer.directory(parent.toFile()).environment().put("PYTHONPATH", parent.toString());
      Benchmarks.Run theirs = Benchmarks.run(peer);
      System.out.printf(
          Locale.ROOT,
          "dot2c: %.1f s, ratio %.3f, %s table%n",
          theirs.seconds(),
          ours / theirs.seconds(),
          essence(theirs.output()).equals(essence(Files.readString(header)))
              ? "the same"
              : "ANOTHER");
    } finally {
      Files.deleteIfExists(header);
      Files.deleteIfExists(dot);
      Files.delete(folder);
    }
  }

  private static String essence(String c) {
    return c.substring(Math.max(0, c.indexOf("enum states"))).replaceAll("\\bconst\\b|\\s", "");
  }
}
