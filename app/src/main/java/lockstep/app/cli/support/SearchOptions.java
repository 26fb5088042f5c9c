package lockstep.app.cli.support;

import java.time.Duration;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.Engine;
import lockstep.model.internal.support.InputException;
import picocli.CommandLine.Option;

/** The options of commands that search a product. */
public final class SearchOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (the default), explicit or symbolic.")
  Engine engine = CheckOptions.DEFAULT.engine();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up with exit 3 after this long (default: ${DEFAULT-VALUE}).")
  long seconds = CheckOptions.DEFAULT.timeLimit().toSeconds();

  public CheckOptions options() {
    if (seconds < 1) {
      throw new InputException("--time-limit must be at least 1 second, not " + seconds);
    }
    // With no window to keep alive, the search may have nearly all of the heap.
    return CheckOptions.DEFAULT
        .withEngine(engine)
        .withTimeLimit(Duration.ofSeconds(seconds))
        .withMemory(Runtime.getRuntime().maxMemory() / 20 * 17);
  }
}
