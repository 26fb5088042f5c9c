package lockstep.simulator.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Temporary files, which only their owner can read. They go on closing, or when the JVM ends. */
final class Scratch implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();

  Path newFile() throws IOException {
    Path file = Files.createTempFile("lockstep-", ".trace");
    file.toFile().deleteOnExit();
    files.add(file);
    return file;
  }

  Path copyOf(InputStream content) throws IOException {
    Path file = newFile();
    try (OutputStream out = Files.newOutputStream(file)) {
      content.transferTo(out);
    }
    return file;
  }

  @Override
  public void close() {
    files.forEach(file -> file.toFile().delete());
  }
}
