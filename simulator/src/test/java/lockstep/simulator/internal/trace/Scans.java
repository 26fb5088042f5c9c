package lockstep.simulator.internal.trace;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /** Lines whose time in microseconds is their number. The last has no line feed. */
  static byte[] numbered(int count) {
    return Bytes.of(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> "    task-1     0d..1. " + n + "us : event: n=" + n + " end")
            .collect(Collectors.joining("\n")));
  }

  static byte[] gzip(byte[] bytes) {
    var out = new ByteArrayOutputStream();
    try (var gzip = new java.util.zip.GZIPOutputStream(out)) {
      gzip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Parses a line by itself, as it would be in a trace that begins with it. */
  static TraceLine parse(String text) {
    int length = Bytes.of(text + "\n").length;
    byte[] bytes = Arrays.copyOf(Bytes.of(text + "\n"), length + Bytes.SLACK);
    var line = new TraceLine();
    LineParser.parse(line, bytes, 0, length - 1, LineParser.formOf(bytes, length));
    return line;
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
