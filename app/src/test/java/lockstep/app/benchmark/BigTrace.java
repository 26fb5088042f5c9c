package lockstep.app.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lockstep.app.bundled.Bundled;

/**
 * Makes a trace of any size by repeating a bundled stretch of a real one, with time moving on. Nine
 * lines in ten are events of the thread model, and now and then a preempt_disable is left out.
 */
final class BigTrace {
  /** The thread of interest. */
  static final int PID = 46;

  private static final int ROUNDS_PER_GAP = 1000;
  private static final int MICROS_PER_LINE = 3;
  private static final Pattern TIME = Pattern.compile(" +\\d+\\.\\d{6}: ");
  private static final String BLANK_TIME = " 00000.000000: ";

  private BigTrace() {}

  /** A temporary file, which goes when the process ends. */
  static Path file(long bytes) throws IOException {
    Path file = Files.createTempFile("lockstep-benchmark", ".txt");
    file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(file)) {
      write(out, bytes);
    }
    return file;
  }

  static void write(OutputStream target, long bytes) throws IOException {
    List<String> round = round();
    byte[][] lines = new byte[round.size()][];
    int[] lastDigit = new int[lines.length];
    int gap = 0;
    for (int i = 0; i < lines.length; i++) {
      String line = TIME.matcher(round.get(i)).replaceFirst(BLANK_TIME) + "\n";
      lines[i] = line.getBytes(StandardCharsets.US_ASCII);
      lastDigit[i] = line.indexOf(BLANK_TIME) + BLANK_TIME.indexOf(':') - 1;
      gap = gap == 0 && line.contains(" preempt_disable: ") ? i : gap;
    }
    var out = new BufferedOutputStream(target, 1 << 20);
    long micros = 10_000_000_000L;
    for (long written = 0, rounds = 1; written < bytes; rounds++) {
      for (int i = 0; i < lines.length; i++) {
        if (i != gap || rounds % ROUNDS_PER_GAP != 0) {
          micros += MICROS_PER_LINE;
          stamp(lines[i], lastDigit[i], micros);
          out.write(lines[i]);
          written += lines[i].length;
        }
      }
    }
    out.flush();
  }

  /** The stretch begins just after the scheduler returns, so it is cut where it last does. */
  private static List<String> round() {
    List<String> lines = new ArrayList<>();
    Bundled.TRACES.resolve("cyclictest-wakeup").text().lines().forEach(lines::add);
    lines.removeIf(line -> !TIME.matcher(line).find());
    while (!lines.get(lines.size() - 1).contains(" sched_exit: ")) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private static void stamp(byte[] line, int lastDigit, long micros) {
    long rest = micros;
    for (int at = lastDigit; line[at] != ' '; at--) {
      if (line[at] != '.') {
        line[at] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
  }
}
