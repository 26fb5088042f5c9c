package lockstep.model.internal.support;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes text as people save it: UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-16 without
 * one, and otherwise UTF-8 if it is valid and Windows-1252 (Latin-1) if not.
 */
public final class TextDecoder {
  private static final int SAMPLE = 512;

  private TextDecoder() {}

  /** The text without its byte-order mark and with its line ends untouched. Refuses binary data. */
  public static String decode(byte[] bytes, String file) {
    Optional<Charset> wide = wideCharset(bytes);
    String text;
    try {
      text =
          wide.orElse(StandardCharsets.UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
    } catch (CharacterCodingException e) {
      if (wide.isPresent()) {
        throw new InputException(
            Location.of(file), "binary data, or " + wide.get() + " text that is cut short");
      }
      int skipped = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, skipped, bytes.length - skipped, Charset.forName("windows-1252"));
    }
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      long line = 1 + text.chars().limit(nul).filter(c -> c == '\n').count();
      throw new InputException(Location.of(file, line), "binary data, where text was expected");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The UTF-16 or UTF-32 encoding that a text's first bytes show, if any. */
  public static Optional<Charset> wideCharset(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(head, 0xFF, 0xFE) || mostlyAscii(head, 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(head, 0xFE, 0xFF) || mostlyAscii(head, 1)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Whether most pairs of bytes hold an ASCII character at {@code lowByte} and zero beside it. */
  private static boolean mostlyAscii(byte[] head, int lowByte) {
    int pairs = Math.min(head.length, SAMPLE) / 2;
    int ascii = 0;
    for (int i = 0; i < pairs; i++) {
      if (head[2 * i + lowByte] >= '\t' && head[2 * i + 1 - lowByte] == 0) {
        ascii++;
      }
    }
    return ascii * 2 > pairs;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
