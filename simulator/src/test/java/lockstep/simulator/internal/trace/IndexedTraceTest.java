package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexedTraceTest {
  private static final int LINES = 30_000;
  private static final byte[] TEXT = Scans.numbered(LINES);

  @TempDir Path folder;

  private IndexedTrace indexed(byte[] content) throws IOException {
    var trace = new IndexedTrace(TraceSource.of(Files.write(folder.resolve("trace"), content)));
    trace.index(Scans.visiting(line -> {}), Progress.NONE);
    return trace;
  }

  @Test
  void readsAnyLineOfAPlainOrPackedFile() throws IOException {
    List<String> expected = new String(TEXT, StandardCharsets.UTF_8).lines().toList();
    for (byte[] content : List.of(TEXT, Scans.gzip(TEXT))) {
      try (IndexedTrace trace = indexed(content)) {
        assertThat(trace.lines(1, LINES + 5).stream().map(TraceLine::text).toList())
            .isEqualTo(expected);
        for (int n :
            IntStream.concat(IntStream.of(1, LINES), new Random(1).ints(40, 1, LINES)).toArray()) {
          TraceLine line = trace.lines(n, 1).get(0);
          assertThat(
                  List.of(
                      line.number(),
                      line.field(Field.named("n")).number(),
                      trace.lineAt(n * 1000L - 1)))
              .containsOnly((long) n);
        }
        assertThat(trace.lines(LINES + 1, 1)).isEmpty();
        assertThat(trace.lineAt(Long.MAX_VALUE)).isEqualTo(LINES);
      }
    }
  }

  @Test
  void scansAndSearchesFromAnyLine() throws IOException {
    try (IndexedTrace trace = indexed(TEXT)) {
      var first = new AtomicLong();
      ScanSummary rest =
          trace.scan(
              12_345,
              Scans.visiting(line -> first.compareAndSet(0, line.number() * 1000 + line.nanos())),
              Progress.NONE);
      assertThat(List.of(first.get(), rest.lines()))
          .containsExactly(2 * 12_345_000L, LINES - 12_344L);

      Predicate<TraceLine> test = IndexedTrace.containing("7777 END");
      assertThat(trace.findNext(7778, test, Progress.NONE)).hasValue(17_777);
      assertThat(trace.findNext(27_778, test, Progress.NONE)).isEmpty();
      assertThat(trace.findPrevious(27_776, test, Progress.NONE)).hasValue(17_777);
      assertThat(trace.findPrevious(7776, test, Progress.NONE)).isEmpty();
    }
  }

  @Test
  void linesAreReadableWhileIndexingGoesOn() {
    try (var trace = new IndexedTrace(Scans.source(TEXT))) {
      var seen = new AtomicReference<String>();
      trace.index(
          Scans.visiting(
              line -> {
                if (line.number() == 100) {
                  seen.set(
                      trace.lines(100, 1).get(0).timestamp() + " " + (trace.lineCount() < LINES));
                }
              }),
          Progress.NONE);
      assertThat(seen).hasValue("100us true");
    }
  }

  @Test
  void saysWhenTheFileHasShrunkOrTheTraceIsClosed() throws IOException {
    IndexedTrace trace = indexed(TEXT);
    Files.write(folder.resolve("trace"), new byte[0]);
    assertThatThrownBy(() -> trace.lines(20_000, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("shorter");
    trace.close();
    assertThatThrownBy(() -> trace.lines(1, 1)).isInstanceOf(CancellationException.class);
  }
}
