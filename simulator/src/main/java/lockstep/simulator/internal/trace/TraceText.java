package lockstep.simulator.internal.trace;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.TextDecoder;

/** An open trace as text with line feeds, in UTF-8 or as the kernel wrote it. */
final class TraceText implements AutoCloseable {
  private static final int HEAD = 4096;
  private static final int MAX_LAYERS = 4;
  private static final byte[] BYTE_ORDER_MARK = Bytes.of("\uFEFF");

  private final RawInput raw;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private InputStream stream;
  private boolean verbatim = true;
  private boolean converted;

  /** For bytes that are known to be plain text. */
  TraceText(RawInput raw) {
    this.raw = raw;
    this.stream = raw;
    resources.push(raw);
  }

  /** Peels off whatever the first bytes show: compression, a binary format, an encoding. */
  static TraceText decode(RawInput raw, String name) throws IOException {
    var text = new TraceText(raw);
    try {
      text.peel(name);
      return text;
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  private void peel(String name) throws IOException {
    byte[] head = peek();
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      Optional<Compression> compression = Compression.of(head);
      if (compression.isEmpty()) {
        break;
      }
      stream = compression.get().open(stream);
      verbatim = false;
      head = peek();
    }
    Optional<BinaryTrace> binary = BinaryTrace.of(head);
    if (binary.isPresent()) {
      stream = binary.get().toText(name, stream, plainFile());
      resources.push(stream);
      verbatim = false;
      converted = true;
      return;
    }
    Optional<Charset> wide = TextDecoder.wideCharset(head);
    if (wide.isPresent()) {
      stream = Recoding.toUtf8(stream, wide.get());
      verbatim = false;
      head = peek();
    }
    if (Bytes.startsWith(head, 0, head.length, BYTE_ORDER_MARK)) {
      stream.skipNBytes(BYTE_ORDER_MARK.length);
      verbatim = false;
    }
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.indexOf('\0') >= 0) {
      throw new InputException(
          Location.of(name), "binary data that is not trace.dat, perf.data, gzip, zstd or xz");
    }
    if (start.indexOf('\n') < 0
        && start.indexOf('\r') >= 0
        && (start.indexOf('\r') < head.length - 1)) {
      stream = Recoding.returnsToLineFeeds(stream);
      verbatim = false;
    }
  }

  /** The first bytes, which stay in the stream. Waits for no more than a first line. */
  private byte[] peek() throws IOException {
    byte[] head = new byte[HEAD];
    int length = 0;
    boolean telling = false;
    while (length < HEAD && !(telling && raw.mayBlock())) {
      int count = stream.read(head, length, HEAD - length);
      if (count < 0) {
        break;
      }
      for (int i = length; i < length + count; i++) {
        telling |= head[i] == '\n';
      }
      length += count;
      telling |= Compression.of(Arrays.copyOf(head, length)).isPresent();
    }
    stream = Recoding.prepend(Arrays.copyOf(head, length), stream);
    return Arrays.copyOf(head, length);
  }

  InputStream stream() {
    return stream;
  }

  boolean mayBlock() {
    return !converted && raw.mayBlock();
  }

  double fractionRead() {
    return converted ? -1 : raw.fractionRead();
  }

  /** The file that holds this very text, if there is one. */
  Optional<Path> plainFile() {
    return verbatim ? raw.file() : Optional.empty();
  }

  @Override
  public void close() {
    while (!resources.isEmpty()) {
      try {
        resources.pop().close();
      } catch (IOException e) {
        // Nothing was written, so nothing is lost.
      }
    }
  }
}
