package lockstep.simulator.internal.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where a trace comes from. Compression, encoding and binary formats are told from the content when
 * it is read.
 */
public final class TraceSource {
  private final String name;
  private final @Nullable Path path;
  private final Opener opener;
  private volatile boolean opened;
  private volatile boolean cutOff;

  private interface Opener {
    RawInput open() throws IOException;
  }

  private TraceSource(String name, @Nullable Path path, Opener opener) {
    this.name = name;
    this.path = path;
    this.opener = opener;
  }

  /** A file, a named pipe or the kernel's {@code trace_pipe}. */
  public static TraceSource of(Path file) {
    return new TraceSource(file.toString(), file, () -> RawInput.of(file));
  }

  /** A file, which is streamed whatever its size, or a bundled example or text in memory. */
  public static TraceSource of(Source source) {
    return source
        .path()
        .map(TraceSource::of)
        .orElseGet(() -> new TraceSource(source.name(), null, () -> RawInput.of(source.bytes())));
  }

  /** A stream such as standard input, which can be read once. It is left open. */
  public static TraceSource of(String name, InputStream stream) {
    return new TraceSource(name, null, () -> RawInput.borrowing(stream));
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /**
   * Whether it is a named pipe or the kernel's {@code trace_pipe}, whose lines go to one reader.
   */
  public boolean isPipe() {
    return path != null
        && Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path)
            || (path.endsWith("trace_pipe") && path.toFile().length() == 0));
  }

  /**
   * Makes a scan end, from any thread, as if the trace did with the lines read so far. It is how a
   * live trace ends. False if no line has come yet, since then there is no scan to end.
   */
  public boolean cutOff() {
    cutOff = true;
    return opened;
  }

  boolean isCutOff() {
    return cutOff;
  }

  TraceText open() {
    try {
      TraceText text = TraceText.decode(opener.open(), name);
      opened = true;
      return text;
    } catch (EOFException e) {
      throw new InputException(Location.of(name), "the compressed data is cut short");
    } catch (IOException e) {
      throw InputException.of(name, "read", e);
    }
  }
}
