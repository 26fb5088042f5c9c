package lockstep.simulator.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.trace.Batch;
import lockstep.simulator.internal.trace.Chunk;
import lockstep.simulator.internal.trace.TraceLine;
import lockstep.simulator.internal.trace.TraceScanner;
import lockstep.simulator.internal.trace.TraceSource;

/** A run as a plain list of events, one a line, which replay takes as a trace too. */
public final class RunFile {
  /** The simulator keeps every step, so longer lists are for replay. */
  public static final int MAX_EVENTS = 200_000;

  private static final Pattern BARE = Pattern.compile("[\\w.:\\[\\]-]+");

  private RunFile() {}

  /** Throws {@link InputException} for a name that a list cannot hold. */
  public static String text(List<String> events) {
    var text = new StringBuilder("# Lockstep run 1: events from the initial state, one a line.\n");
    for (String event : events) {
      if (event.matches("(?s).*([\"\\r\\n].*|[ \\t,;])")) {
        throw new InputException("a list of events cannot hold the name '" + event + "'");
      }
      text.append(BARE.matcher(event).matches() ? event : '"' + event + '"').append('\n');
    }
    return text.toString();
  }

  /** The events of a list. A line that is no event of the model is an {@link InputException}. */
  public static List<String> read(TraceSource source, Tables tables, Progress progress) {
    List<String> events = new ArrayList<>();
    Batch reader =
        new Batch() {
          @Override
          public void add(TraceLine line) {}

          @Override
          public boolean deliver(Chunk chunk) {
            for (int i = 0; i < chunk.lineCount(); i++) {
              TraceLine line = chunk.line(i);
              if (line.kind() != TraceLine.Kind.COMMENT) {
                events.add(event(line, tables, Location.of(source.name(), chunk.firstLine() + i)));
              }
            }
            if (events.size() > MAX_EVENTS) {
              throw new InputException(
                  Location.of(source.name()),
                  "a run has at most "
                      + Wording.count(MAX_EVENTS, "event")
                      + "; open this as a trace");
            }
            return true;
          }
        };
    TraceScanner.scan(source, () -> reader, progress);
    return events;
  }

  private static String event(TraceLine line, Tables tables, Location place) {
    if (line.kind() != TraceLine.Kind.EVENT) {
      throw new InputException(
          place, "a run has one event a line; open a kernel's recording as a trace");
    }
    try {
      return tables.eventName(Events.named(tables, line.name()));
    } catch (InputException unknown) {
      throw new InputException(place, unknown.reason());
    }
  }
}
