package lockstep.app.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Exit;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Source;

/**
 * Times whole {@code check} processes: the explicit engine against SPIN, the symbolic engine on
 * vast products, and auto against the better of the two. Also measures the memory that a state
 * takes, and the recheck after an edit. Its argument is the folder that holds the reference data
 * and {@code tools/spin-baseline}, by default {@code ../shared}.
 */
final class CheckBenchmark {
  private static final int RUNS = 3;

  private static final List<String> AGAINST_SPIN =
      List.of(
          "generated/philosophers_ordered_16",
          "descmaker-example/pick_and_place_basic",
          "generated/line_14",
          "converted/noblo_2468");

  private static final List<String> VAST =
      List.of(
          "generated/line_30",
          "generated/philosophers_28",
          "generated/philosophers_ordered_30",
          "mides/AGV");

  private final Path shared;

  private CheckBenchmark(Path shared) {
    this.shared = shared;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    var benchmark = new CheckBenchmark(Path.of(args.length > 0 ? args[0] : "../shared"));
    recheck();
    benchmark.againstSpin();
    benchmark.vast();
    benchmark.memory();
  }

  private static void recheck() {
    Model model = ModelFiles.read(Bundled.MODELS.resolve("preempt-rt")).model();
    double[] millis = new double[21];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      Checker.check(model);
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    System.out.printf(
        Locale.ROOT,
        "preempt-rt in a running process: first check %.0f ms, second %.0f ms, median %.0f ms%n",
        millis[0],
        millis[1],
        Benchmarks.median(millis));
  }

  private void againstSpin() throws IOException, InterruptedException {
    double product = 1;
    for (String name : AGAINST_SPIN) {
      String baseline = shared.resolve("tools/spin-baseline").toString();
      String printed = Benchmarks.run(new ProcessBuilder(baseline, file(name))).output();
      double spin = new Scanner(printed).useLocale(Locale.ROOT).skip("\\d+").nextDouble();
      double explicit = seconds(name, "explicit");
      double symbolic = seconds(name, "symbolic");
      double auto = seconds(name, "auto");
      product *= explicit / spin;
      System.out.printf(
          Locale.ROOT,
          "%s: SPIN %.2f s, explicit %.2f s (%.2f of SPIN), symbolic %.2f s, auto %.2f s (%.2f of the better)%n",
          name,
          spin,
          explicit,
          explicit / spin,
          symbolic,
          auto,
          auto / Math.min(explicit, symbolic));
    }
    System.out.printf(
        Locale.ROOT,
        "explicit against SPIN, geometric mean: %.2f (target 0.4, aim 0.2)%n",
        Math.pow(product, 1.0 / AGAINST_SPIN.size()));
  }

  private void vast() throws IOException, InterruptedException {
    for (String name : VAST) {
      System.out.printf(
          Locale.ROOT,
          "%s: symbolic %.2f s, auto %.2f s (target 5 s)%n",
          name,
          seconds(name, "symbolic"),
          seconds(name, "auto"));
    }
  }

  /**
   * The whole heap counts, the model and the collector's slack included, to the nearest 4 bytes.
   */
  private void memory() throws IOException, InterruptedException {
    for (String name : AGAINST_SPIN) {
      Model model = ModelFiles.read(Source.of(Path.of(file(name)))).model();
      long states = Checker.check(model).states().longValueExact();
      int bytes = 16;
      while (!fits(name, states * bytes)) {
        bytes += 4;
      }
      System.out.printf(
          Locale.ROOT,
          "%s: explicit runs in a heap of %d bytes a state (target 32)%n",
          name,
          bytes);
    }
  }

  private boolean fits(String name, long heap) throws IOException, InterruptedException {
    return Benchmarks.withHeap(heap / 1024 + "k", check(name, "explicit"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != Exit.NO_ANSWER;
  }

  private double seconds(String name, String engine) throws IOException, InterruptedException {
    return Benchmarks.medianSeconds(RUNS, check(name, engine));
  }

  private ProcessBuilder check(String name, String engine) {
    return Benchmarks.lockstep("check", file(name), "--engine", engine);
  }

  private String file(String name) {
    return shared.resolve("data/supremica/" + name + ".wmod").toString();
  }
}
