package lockstep.simulator.internal.trace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;

/** Streams that change a text on its way in. Each hands on what it has without waiting for more. */
final class Recoding {
  private static final int BLOCK = 8192;

  private Recoding() {}

  /** A stream that is read in blocks. */
  abstract static class BlockStream extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;
  }

  static InputStream prepend(byte[] head, InputStream rest) {
    var first = new ByteArrayInputStream(head);
    return new BlockStream() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return (first.available() > 0 ? first : rest).read(bytes, offset, length);
      }
    };
  }

  static InputStream toUtf8(InputStream in, Charset charset) {
    var reader = new InputStreamReader(in, charset);
    return new BlockStream() {
      private final char[] chars = new char[BLOCK + 1];
      private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (ready.available() == 0) {
          int count = reader.read(chars, 0, BLOCK);
          if (count < 0) {
            return -1;
          }
          if (Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, reader.read(chars, count, 1));
          }
          ready = new ByteArrayInputStream(Bytes.of(new String(chars, 0, count)));
        }
        return ready.read(bytes, offset, length);
      }
    };
  }

  /** For a text whose lines end in a carriage return alone. */
  static InputStream returnsToLineFeeds(InputStream in) {
    return new BlockStream() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        for (int i = offset; i < offset + count; i++) {
          bytes[i] = bytes[i] == '\r' ? (byte) '\n' : bytes[i];
        }
        return count;
      }
    };
  }
}
