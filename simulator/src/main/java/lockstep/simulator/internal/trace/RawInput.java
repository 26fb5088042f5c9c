package lockstep.simulator.internal.trace;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A trace's bytes as they are stored, with a count of how many have been read. */
final class RawInput extends Recoding.BlockStream {
  private static final long LIVE = -1;

  private final InputStream in;
  private final boolean owned;
  private final long size;
  private final @Nullable Path file;
  private final AtomicLong position = new AtomicLong();

  private RawInput(InputStream in, boolean owned, long size, @Nullable Path file) {
    this.in = in;
    this.owned = owned;
    this.size = size;
    this.file = file;
  }

  static RawInput of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder, not a file");
    }
    file.getFileSystem().provider().checkAccess(file, java.nio.file.AccessMode.READ);
    // The files of tracefs claim to be regular and empty.
    long size = Files.isRegularFile(file) ? Files.size(file) : 0;
    return size > 0
        ? new RawInput(Files.newInputStream(file), true, size, file)
        : new RawInput(new FileInputStream(file.toFile()), true, LIVE, null);
  }

  static RawInput of(byte[] bytes) {
    return sized(new ByteArrayInputStream(bytes), bytes.length);
  }

  static RawInput sized(InputStream in, long size) {
    return new RawInput(in, true, size, null);
  }

  static RawInput borrowing(InputStream in) {
    return new RawInput(in, false, LIVE, null);
  }

  /** The file, if it is one that can be read again at any place. */
  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Whether a read might wait for a writer. */
  boolean mayBlock() {
    try {
      return size == LIVE && in.available() <= 0;
    } catch (IOException e) {
      return true;
    }
  }

  /** From 0 to 1, or negative if the size is unknown. */
  double fractionRead() {
    return size > 0 ? Math.min(1, (double) position.get() / size) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    position.addAndGet(Math.max(0, count));
    return count;
  }

  @Override
  public void close() throws IOException {
    if (owned) {
      in.close();
    }
  }
}
