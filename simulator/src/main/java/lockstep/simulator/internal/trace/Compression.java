package lockstep.simulator.internal.trace;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.XZInputStream;

/** The compressions that a trace may have. */
enum Compression {
  GZIP(0x1F, 0x8B),
  ZSTD(0x28, 0xB5, 0x2F, 0xFD),
  /** As pzstd writes it: a skippable frame comes first. */
  PARALLEL_ZSTD(0x50, 0x2A, 0x4D, 0x18),
  XZ(0xFD, '7', 'z', 'X', 'Z', 0);

  private static final int BUFFER = 64 << 10;

  /** Twice what {@code xz -9} needs; a damaged header may ask for gigabytes. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

  private final String magic;

  Compression(int... magic) {
    this.magic = new String(magic, 0, magic.length);
  }

  static Optional<Compression> of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    for (Compression each : values()) {
      if (start.startsWith(each.magic)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  InputStream open(InputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPInputStream(neverDry(in), BUFFER);
      case ZSTD, PARALLEL_ZSTD -> Libraries.zstd(in);
      case XZ -> Libraries.xz(in);
    };
  }

  /**
   * The JDK looks for a further gzip member only if bytes are ready, which drops some on a pipe.
   */
  private static InputStream neverDry(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int available() {
        return 1;
      }
    };
  }

  /** Apart, so that their classes load only when they are needed. */
  private static final class Libraries {
    static InputStream zstd(InputStream in) throws IOException {
      return new ZstdInputStream(in);
    }

    static InputStream xz(InputStream in) throws IOException {
      return new XZInputStream(new BufferedInputStream(in, BUFFER), XZ_MEMORY_KIB);
    }
  }
}
