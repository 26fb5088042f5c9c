package lockstep.model.internal.check;

import java.time.Duration;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.support.Progress;

/**
 * How to check.
 *
 * @param memory the bytes that the search may hold
 * @param redundancy whether to look for specifications that the others make redundant
 */
public record CheckOptions(Engine engine, Duration timeLimit, long memory, boolean redundancy) {
  /** Leaves some of the heap to the rest of the program, so that a window stays alive. */
  public static final CheckOptions DEFAULT =
      new CheckOptions(
          Engine.AUTO, Duration.ofMinutes(5), Runtime.getRuntime().maxMemory() / 5 * 3, false);

  public CheckOptions withEngine(Engine value) {
    return new CheckOptions(value, timeLimit, memory, redundancy);
  }

  public CheckOptions withTimeLimit(Duration value) {
    return new CheckOptions(engine, value, memory, redundancy);
  }

  public CheckOptions withMemory(long value) {
    return new CheckOptions(engine, timeLimit, value, redundancy);
  }

  public CheckOptions withRedundancy(boolean value) {
    return new CheckOptions(engine, timeLimit, memory, value);
  }

  Budget budget(Progress progress) {
    return new Budget(progress, timeLimit, memory);
  }
}
