package lockstep.simulator.internal.trace;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lockstep.model.internal.support.Progress;

/** Scans that hand a test every line in order. */
final class Scans {
  private Scans() {}

  static ScanSummary each(TraceSource source, Consumer<TraceLine> visitor) {
    return TraceScanner.scan(source, visiting(visitor), Progress.NONE);
  }

  static Supplier<Batch> visiting(Consumer<TraceLine> visitor) {
    return () ->
        new Batch() {
          @Override
          public void add(TraceLine line) {}

          @Override
          public boolean deliver(Chunk chunk) {
            for (int i = 0; i < chunk.lineCount(); i++) {
              visitor.accept(chunk.line(i));
            }
            return true;
          }
        };
  }

  static TraceSource source(byte[] bytes) {
    return TraceSource.of("t", new ByteArrayInputStream(bytes));
  }

  static List<TraceLine> lines(byte[] bytes) {
    List<TraceLine> lines = new ArrayList<>();
    each(source(bytes), line -> lines.add(line.copy()));
    return lines;
  }

  static List<TraceLine> lines(String text) {
    return lines(Bytes.of(text));
  }
}
