package lockstep.simulator.internal.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A trace that can be read at any line, with none of its lines in memory. One thread runs {@link
 * #index}; meanwhile and afterwards, any thread may read the lines indexed so far. Input that is
 * not a plain text file is copied to a temporary file, which {@link #close} removes.
 */
public final class IndexedTrace implements AutoCloseable {
  private final TraceSource source;
  private final SparseIndex index = new SparseIndex();
  private final CompletableFuture<ScanSummary> indexed = new CompletableFuture<>();
  private @Nullable TextStore store;
  private boolean closed;

  /** Reads nothing yet. */
  public IndexedTrace(TraceSource source) {
    this.source = source;
  }

  public TraceSource source() {
    return source;
  }

  /**
   * Reads the source, once, and runs a client's scan in the same pass. A chunk is readable when it
   * is delivered. After a failure or a cancel, the lines before it stay readable.
   */
  public ScanSummary index(Supplier<? extends Batch> batches, Progress progress) {
    try (TraceText text = source.open()) {
      TextStore target = openStore(text);
      ScanSummary summary =
          new TraceScanner(source, text, 0, TraceForm.UNKNOWN)
              .run(1, () -> new Indexing(target, batches.get()), progress);
      indexed.complete(summary);
      return summary;
    } catch (RuntimeException | Error e) {
      indexed.completeExceptionally(e);
      throw e;
    }
  }

  private synchronized TextStore openStore(TraceText text) {
    if (closed) {
      throw new CancellationException();
    }
    if (store != null) {
      throw new IllegalStateException("a trace is indexed once");
    }
    try {
      store = new TextStore(text.plainFile());
      return store;
    } catch (IOException e) {
      throw InputException.of(source.name(), "keep a temporary copy", e);
    }
  }

  private final class Indexing implements Batch {
    private final TextStore target;
    private final Batch client;

    Indexing(TextStore target, Batch client) {
      this.target = target;
      this.client = client;
    }

    @Override
    public void add(TraceLine line) {
      client.add(line);
    }

    @Override
    public boolean deliver(Chunk chunk) {
      stopIfClosed();
      try {
        target.keep(chunk);
      } catch (IOException e) {
        stopIfClosed();
        throw InputException.of(source.name(), "keep a temporary copy", e);
      }
      index.add(chunk);
      return client.deliver(chunk);
    }
  }

  /** How many lines are indexed so far. */
  public long lineCount() {
    return index.extent().lines();
  }

  public TraceForm form() {
    return index.extent().form();
  }

  /** Completes when indexing ends, with its result or its failure. */
  public CompletableFuture<ScanSummary> whenIndexed() {
    return indexed.copy();
  }

  /** Copies of up to {@code count} lines, the first of which has the number {@code first}. */
  public List<TraceLine> lines(long first, int count) {
    List<TraceLine> lines = new ArrayList<>();
    read(first, first + count - 1, line -> lines.add(line.copy()));
    return lines;
  }

  /**
   * Visits the indexed lines from {@code first} to {@code last} on this thread, until told false.
   */
  public void read(long first, long last, Predicate<TraceLine> visitor) {
    walk(first, last, (chunk, at) -> visitor.test(chunk.line(at)));
  }

  /** Scans the indexed lines from {@code first} on, as {@link TraceScanner#scan} does. */
  public ScanSummary scan(long first, Supplier<? extends Batch> batches, Progress progress) {
    SparseIndex.Extent extent = index.extent();
    long from = Math.max(1, first);
    if (from > extent.lines()) {
      return new ScanSummary.Tally().summary();
    }
    long[] offset = {0};
    walk(
        from,
        from,
        (chunk, at) -> {
          offset[0] = chunk.offset + chunk.startOf(at);
          return false;
        });
    try (TraceText text = store().slice(offset[0], extent.bytes())) {
      return new TraceScanner(source, text, offset[0], extent.form()).run(from, batches, progress);
    } catch (InputException e) {
      stopIfClosed();
      throw e;
    }
  }

  /** The first line from {@code first} on that passes a test, which must be thread-safe. */
  public OptionalLong findNext(long first, Predicate<TraceLine> test, Progress progress) {
    long[] found = {0};
    scan(first, () -> new FirstMatch(test, found), progress);
    return found[0] == 0 ? OptionalLong.empty() : OptionalLong.of(found[0]);
  }

  private static final class FirstMatch implements Batch {
    private final Predicate<TraceLine> test;
    private final long[] found;
    private int match = TraceLine.ABSENT;

    FirstMatch(Predicate<TraceLine> test, long[] found) {
      this.test = test;
      this.found = found;
    }

    @Override
    public void add(TraceLine line) {
      if (match == TraceLine.ABSENT && test.test(line)) {
        match = line.index();
      }
    }

    @Override
    public boolean deliver(Chunk chunk) {
      found[0] = match == TraceLine.ABSENT ? 0 : chunk.firstLine() + match;
      return match == TraceLine.ABSENT;
    }
  }

  /** The last line up to {@code last} that passes a test. */
  public OptionalLong findPrevious(long last, Predicate<TraceLine> test, Progress progress) {
    long[] found = {0};
    long start = Math.min(last, lineCount());
    for (long to = start; to >= 1 && found[0] == 0; ) {
      progress.stopIfCancelled();
      progress.report("Searching the trace", 1 - (double) to / start);
      long from = index.blockOf(to).firstLine();
      read(
          from,
          to,
          line -> {
            found[0] = test.test(line) ? line.number() : found[0];
            return true;
          });
      to = from - 1;
    }
    return found[0] == 0 ? OptionalLong.empty() : OptionalLong.of(found[0]);
  }

  /** A test for the searches: whether a line holds a text, in either case of ASCII letters. */
  public static Predicate<TraceLine> containing(String text) {
    byte[] wanted = Bytes.of(text);
    return line -> Bytes.containsIgnoringCase(line.bytes, line.start, line.end, wanted);
  }

  /**
   * The first line at or after a time; the last line if there is none, and 0 if there are no lines.
   */
  public long lineAt(long nanos) {
    long[] found = {lineCount()};
    if (found[0] > 0) {
      read(
          index.blockBefore(nanos).firstLine(),
          found[0],
          line -> {
            found[0] = line.number();
            return line.nanos() < Math.max(0, nanos);
          });
    }
    return found[0];
  }

  private interface LineVisitor {
    boolean visit(Chunk chunk, int index);
  }

  private void walk(long first, long last, LineVisitor visitor) {
    SparseIndex.Extent extent = index.extent();
    long from = Math.max(1, first);
    long to = Math.min(last, extent.lines());
    if (from > to) {
      return;
    }
    SparseIndex.Block block = index.blockOf(from);
    var chunk = new Chunk();
    chunk.firstLine = block.firstLine();
    try (TraceText text = store().slice(block.offset(), extent.bytes())) {
      var reader = new ChunkReader(text, block.offset(), extent.form());
      for (; chunk.firstLine <= to && reader.read(chunk); chunk.firstLine += chunk.lineCount()) {
        chunk.split();
        long end = Math.min(chunk.lineCount(), to - chunk.firstLine + 1);
        for (long at = Math.max(0, from - chunk.firstLine); at < end; at++) {
          if (!visitor.visit(chunk, (int) at)) {
            return;
          }
        }
      }
    } catch (IOException e) {
      stopIfClosed();
      throw InputException.of(source.name(), "read", e);
    }
  }

  private synchronized TextStore store() {
    stopIfClosed();
    return Objects.requireNonNull(store);
  }

  private synchronized void stopIfClosed() {
    if (closed) {
      throw new CancellationException();
    }
  }

  /** Reads that are under way, and later ones, end in a {@link CancellationException}. */
  @Override
  public synchronized void close() {
    closed = true;
    indexed.cancel(false);
    if (store != null) {
      store.close();
    }
  }
}
