package lockstep.simulator.internal.trace;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Parses the lines that name a model's event outright. */
final class EventLines {
  private static final Pattern THREAD_MODEL_HEADER =
      Pattern.compile("(\\d+: *)?(Reference model:.*|\\+-+>.*|\\|.*|\\[\\.\\.\\.])");
  private static final Pattern THREAD_MODEL_RESET =
      Pattern.compile("(\\d+: *)?[\\d.]+ +event \\S+ is not expected in state.*");

  private EventLines() {}

  /**
   * Takes a line of an event list: a word or a quoted name. Separators that a spreadsheet leaves
   * after it, and a comment, may follow.
   */
  static boolean parseListed(TraceLine line, int first) {
    byte[] bytes = line.bytes;
    if (bytes[first] == '#') {
      return false;
    }
    boolean quoted = bytes[first] == '"';
    int from = quoted ? first + 1 : first;
    int to = quoted ? Bytes.find(bytes, from, line.end, '"') : endOfWord(bytes, from);
    if (quoted && to == line.end) {
      return false;
    }
    int rest = quoted ? to + 1 : to;
    while (rest < line.end && isSeparator(bytes[rest])) {
      rest++;
    }
    if (rest < line.end && bytes[rest] != '#') {
      return false;
    }
    while (to > from && isSeparator(bytes[to - 1])) {
      to--;
    }
    line.kind = to > from ? TraceLine.Kind.EVENT : TraceLine.Kind.COMMENT;
    line.nameStart = from;
    line.nameEnd = to;
    return true;
  }

  private static boolean isSeparator(byte value) {
    return value == ' ' || value == '\t' || value == ',' || value == ';';
  }

  private static int endOfWord(byte[] bytes, int from) {
    int at = from;
    while ((bytes[at] & 0xFF) > ' ') {
      at++;
    }
    return at;
  }

  /** Takes {@code . T 8 436.912532 [000] preempt_enable -> q0 safe}, numbered or not. */
  static boolean parseThreadModel(TraceLine line, int first) {
    byte[] bytes = line.bytes;
    int numberEnd = Bytes.skipDigits(bytes, first);
    int at = bytes[numberEnd] == ':' ? Bytes.skipSpaces(bytes, numberEnd + 1) : first;
    if ((bytes[at] != '.' && bytes[at] != '+') || bytes[at + 1] != ' ') {
      return false;
    }
    at = Bytes.skipSpaces(bytes, at + 1);
    if ((bytes[at] != 'T' && bytes[at] != 'I' && bytes[at] != 'N') || bytes[at + 1] != ' ') {
      return false;
    }
    int pid = Bytes.skipSpaces(bytes, at + 1);
    int pidEnd = Bytes.skipDigits(bytes, pid);
    int time = Bytes.skipSpaces(bytes, pidEnd);
    int point = Bytes.skipDigits(bytes, time);
    if (pidEnd == pid || point == time || bytes[point] != '.') {
      return false;
    }
    int timeEnd = Bytes.skipDigits(bytes, point + 1);
    int open = Bytes.skipSpaces(bytes, timeEnd);
    int close = bytes[open] == '[' ? Bytes.skipDigits(bytes, open + 1) : open;
    if (close <= open + 1
        || bytes[close] != ']'
        || Math.max(pidEnd - pid, close - open - 1) > Columns.MAX_ID_DIGITS
        || point - time >= Columns.MAX_SECONDS_DIGITS) {
      return false;
    }
    line.nameStart = Bytes.skipSpaces(bytes, close + 1);
    line.nameEnd = endOfWord(bytes, line.nameStart);
    line.payloadStart = line.nameEnd;
    line.pidStart = pid;
    line.pidEnd = pidEnd;
    line.timeStart = time;
    line.timeEnd = timeEnd;
    line.cpu = (int) Bytes.decimal(bytes, open + 1, close);
    line.kind = TraceLine.Kind.EVENT;
    return line.nameEnd > line.nameStart;
  }

  /** After an event that it did not expect, the tool drops events until its model starts again. */
  static void parseThreadModelNotice(TraceLine line, String text) {
    if (THREAD_MODEL_HEADER.matcher(text).matches()) {
      line.kind = TraceLine.Kind.COMMENT;
    } else if (THREAD_MODEL_RESET.matcher(text).matches()) {
      LineParser.loss(line, line.end);
    }
  }

  /** An event's name, from a list that is UTF-8 or else Latin-1. */
  static String decode(byte[] bytes, int from, int to) {
    String text = Bytes.text(bytes, from, to);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, latin());
  }

  static Charset latin() {
    return Charset.forName("windows-1252");
  }
}
