package lockstep.simulator.internal.trace;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A trace's text on disk, to be read at any place: the file itself if it is plain text, or else a
 * temporary copy. Thread-safe. It uses no channel, which one interrupted reader would close for
 * all.
 */
final class TextStore implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final RandomAccessFile file;
  private final boolean copy;

  TextStore(Optional<Path> plainFile) throws IOException {
    copy = plainFile.isEmpty();
    file =
        new RandomAccessFile(
            (copy ? scratch.newFile() : plainFile.get()).toFile(), copy ? "rw" : "r");
  }

  /** Makes sure that a chunk can be read later. */
  synchronized void keep(Chunk chunk) throws IOException {
    if (copy) {
      file.seek(chunk.offset);
      file.write(chunk.bytes, 0, chunk.length);
    }
  }

  /** The text between two offsets. */
  TraceText slice(long from, long to) {
    var stream =
        new Recoding.BlockStream() {
          private long position = from;

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (position >= to) {
              return -1;
            }
            int count = readAt(position, bytes, offset, (int) Math.min(length, to - position));
            // The last line's line feed may be one that the reader added.
            if (count < 0 && position < to - 1) {
              throw new IOException("the file has become shorter; open it again");
            }
            position += Math.max(0, count);
            return count;
          }
        };
    return new TraceText(RawInput.sized(stream, to - from));
  }

  private synchronized int readAt(long position, byte[] bytes, int offset, int length)
      throws IOException {
    file.seek(position);
    return file.read(bytes, offset, length);
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      // Nothing that anyone will read again is lost.
    }
    scratch.close();
  }
}
