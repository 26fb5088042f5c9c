package lockstep.simulator.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Where some lines begin: one for each block of at least 64 KiB. Thread-safe. */
final class SparseIndex {
  private static final int SMALLEST_BLOCK = 64 << 10;

  /**
   * A run of lines.
   *
   * @param nanos the latest time at which this block or an earlier one begins
   */
  record Block(long firstLine, long offset, long nanos) {}

  /** How much of the trace is indexed. */
  record Extent(long lines, long bytes, TraceForm form) {}

  private final List<Block> blocks = new ArrayList<>();
  private Extent extent = new Extent(0, 0, TraceForm.UNKNOWN);

  synchronized void add(Chunk chunk) {
    Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (last == null || chunk.offset - last.offset() >= SMALLEST_BLOCK) {
      long nanos = TraceLine.ABSENT;
      for (int i = 0;
          i < chunk.lineCount() && nanos == TraceLine.ABSENT && chunk.form != TraceForm.EVENT_LIST;
          i++) {
        nanos = chunk.line(i).nanos();
      }
      blocks.add(
          new Block(
              chunk.firstLine, chunk.offset, last == null ? nanos : Math.max(nanos, last.nanos())));
    }
    extent =
        new Extent(
            chunk.firstLine + chunk.lineCount() - 1, chunk.offset + chunk.length, chunk.form);
  }

  synchronized Extent extent() {
    return extent;
  }

  /** The block that holds an indexed line. */
  Block blockOf(long line) {
    return lastBelow(Block::firstLine, line + 1);
  }

  /** The last block that begins before a time, or else the first. */
  Block blockBefore(long nanos) {
    return lastBelow(Block::nanos, nanos);
  }

  private synchronized Block lastBelow(ToLongFunction<Block> key, long bound) {
    int low = 0;
    int high = blocks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (key.applyAsLong(blocks.get(middle)) < bound) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return blocks.get(low);
  }
}
