package lockstep.simulator.internal.trace;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts a text into chunks of whole lines. For one thread at a time. */
final class ChunkReader {
  private final TraceText text;
  private byte[] rest = new byte[1024];
  private int restLength;
  private long offset;
  private TraceForm form;
  private boolean ended;
  private @Nullable IOException failure;

  /** For a text that begins at {@code offset} of its trace. */
  ChunkReader(TraceText text, long offset, TraceForm form) {
    this.text = text;
    this.offset = offset;
    this.form = form;
  }

  /**
   * Fills a chunk, or returns false at the end. On a live text it returns as soon as it has a whole
   * line and no more is ready. The lines before a failure are handed out before it is thrown.
   */
  boolean read(Chunk chunk) throws IOException {
    byte[] bytes = chunk.bytes;
    System.arraycopy(rest, 0, bytes, 0, restLength);
    int filled = restLength;
    int whole = 0;
    while (!ended && filled < Chunk.CAPACITY && (whole == 0 || !text.mayBlock())) {
      int count = readSome(bytes, filled);
      for (int at = filled + count; at > filled; at--) {
        if (bytes[at - 1] == '\n') {
          whole = at;
          break;
        }
      }
      filled += count;
    }
    if (whole == 0) {
      if (failure != null) {
        throw failure;
      }
      if (filled == Chunk.CAPACITY) {
        throw new IOException(
            "the line is longer than the limit of " + (Chunk.CAPACITY >> 10) + " KiB");
      }
      if (filled == 0) {
        return false;
      }
      bytes[filled++] = '\n';
      whole = filled;
    }
    keepRest(bytes, whole, filled);
    form = form == TraceForm.UNKNOWN ? LineParser.formOf(bytes, whole) : form;
    chunk.length = whole;
    chunk.offset = offset;
    chunk.form = form;
    offset += whole;
    return true;
  }

  private int readSome(byte[] bytes, int at) {
    try {
      int count = text.stream().read(bytes, at, Chunk.CAPACITY - at);
      ended = count < 0;
      return Math.max(0, count);
    } catch (IOException e) {
      failure = e;
      ended = true;
      return 0;
    }
  }

  private void keepRest(byte[] bytes, int from, int to) {
    restLength = to - from;
    if (restLength > rest.length) {
      rest = new byte[restLength];
    }
    System.arraycopy(bytes, from, rest, 0, restLength);
  }
}
