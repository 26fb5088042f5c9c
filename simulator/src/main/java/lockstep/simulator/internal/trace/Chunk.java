package lockstep.simulator.internal.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** A run of whole lines, up to 256 KiB of them. It is good only during {@link Batch#deliver}. */
public final class Chunk {
  /** Small enough to stay in a core's cache from reading to parsing. Also the longest line. */
  static final int CAPACITY = 256 << 10;

  final byte[] bytes = new byte[CAPACITY + Bytes.SLACK];

  /** How many bytes are in use. The last is a line feed. */
  int length;

  /** Where the chunk begins in the uncompressed text. */
  long offset;

  long firstLine;
  TraceForm form = TraceForm.UNKNOWN;

  /** The lines that mark a loss or a buffer's start, by index. */
  final BitSet notable = new BitSet();

  final BitSet unparsed = new BitSet();

  private final TraceLine line = new TraceLine();
  private final Layouts layouts = new Layouts();
  private int[] starts = new int[4096];
  private int lineCount;

  Chunk() {}

  /** The number of the first line, counted from 1 in the whole trace. */
  public long firstLine() {
    return firstLine;
  }

  public int lineCount() {
    return lineCount;
  }

  /** The trace's form. Once it is other than {@link TraceForm#UNKNOWN}, it stays. */
  public TraceForm form() {
    return form;
  }

  /** Parses a line again, by its {@link TraceLine#index}. It is good until the next call. */
  public TraceLine line(int index) {
    Objects.checkIndex(index, lineCount);
    LineParser.parse(line, bytes, starts[index], starts[index + 1] - 1, form);
    line.index = index;
    line.number = firstLine + index;
    return line;
  }

  int startOf(int index) {
    return starts[index];
  }

  /** Finds where the lines start. */
  void split() {
    int count = 0;
    for (int at = 0; at < length; at = Bytes.endOfLine(bytes, at) + 1) {
      setStart(count++, at);
    }
    setStart(count, length);
    lineCount = count;
  }

  private void setStart(int index, int at) {
    if (index == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[index] = at;
  }

  /** Splits and parses the lines, and hands each to the batch. */
  void parseInto(Batch batch) {
    notable.clear();
    unparsed.clear();
    line.number = 0;
    int count = 0;
    for (int at = 0; at < length; count++) {
      at = parseLine(count, at, batch);
    }
    setStart(count, length);
    lineCount = count;
  }

  /** Returns where the next line starts. */
  private int parseLine(int index, int from, Batch batch) {
    int to = Bytes.endOfLine(bytes, from);
    setStart(index, from);
    layouts.parse(line, bytes, from, to, form);
    line.index = index;
    batch.add(line);
    if (line.kind == TraceLine.Kind.UNPARSED) {
      unparsed.set(index);
    } else if (line.kind == TraceLine.Kind.LOSS || line.kind == TraceLine.Kind.BUFFER_START) {
      notable.set(index);
    }
    return to + 1;
  }
}
