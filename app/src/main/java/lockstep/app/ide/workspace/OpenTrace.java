package lockstep.app.ide.workspace;

import java.util.OptionalInt;
import lockstep.model.internal.support.Source;

/**
 * The trace that Replay and Latency show.
 *
 * @param source a file, to be streamed from its path, or a short bundled trace
 * @param pid the thread of interest
 */
public record OpenTrace(Source source, OptionalInt pid) {
  public static OpenTrace of(Source source) {
    return new OpenTrace(source, OptionalInt.empty());
  }
}
