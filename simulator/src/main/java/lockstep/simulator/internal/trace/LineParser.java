package lockstep.simulator.internal.trace;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a line is, and what form a trace has. */
final class LineParser {
  private static final int SAMPLE_LINES = 200;
  private static final int LONGEST_NOTICE = 200;
  private static final int MAX_COUNT_DIGITS = 18;
  private static final byte[] STACK_FRAME = Bytes.of("=> ");

  private static final Pattern LOSS =
      Pattern.compile(
          "(?:\\S+: +)?CPU: ?(\\d{1,9}) \\[(?:LOST (?:\\d+ )?EVENTS|(?:\\d+ )?EVENTS DROPPED)]");
  private static final Pattern BUFFER_START =
      Pattern.compile("#+ CPU (\\d{1,9}) buffer started #+");
  private static final Pattern TRACE_CMD_HEADER =
      Pattern.compile("cpus=\\d+|version = \\d+|CPU \\d+ is empty");

  private LineParser() {}

  /** Fills in {@code line} from a range of bytes that a line feed follows. */
  static void parse(TraceLine line, byte[] bytes, int from, int to, TraceForm form) {
    line.setRange(bytes, from, to);
    if (!Columns.parsePadded(line)) {
      parseOther(line, form);
    }
  }

  private static void parseOther(TraceLine line, TraceForm form) {
    byte[] bytes = line.bytes;
    int first = line.start;
    while (first < line.end && (bytes[first] == ' ' || bytes[first] == '\t')) {
      first++;
    }
    line.clearColumns();
    line.kind = TraceLine.Kind.COMMENT;
    if (first == line.end || (bytes[first] == '#' && bytes[first + 1] == ' ')) {
      return;
    }
    if (form == TraceForm.EVENT_LIST && EventLines.parseListed(line, first)) {
      return;
    }
    if (form != TraceForm.EVENT_LIST && isCallChain(line, first)) {
      return;
    }
    if (EventLines.parseThreadModel(line, first) || Columns.parseUnpadded(line)) {
      return;
    }
    if (form == TraceForm.BARE_TRACEPOINTS && bytes[first] != '#' && Columns.parseBare(line)) {
      return;
    }
    line.clearColumns();
    parseNotice(line, first, form);
  }

  /** Frames are "=> function" in ftrace, and a tab and an address in perf. */
  private static boolean isCallChain(TraceLine line, int first) {
    byte[] bytes = line.bytes;
    int at = first;
    while (Character.digit(bytes[at], 16) >= 0) {
      at++;
    }
    return Bytes.startsWith(bytes, first, line.end, STACK_FRAME)
        || (bytes[line.start] == '\t' && at > first && (at == line.end || bytes[at] == ' '));
  }

  /** The rare lines that the tools put between events. */
  private static void parseNotice(TraceLine line, int first, TraceForm form) {
    line.kind = line.bytes[first] == '#' ? TraceLine.Kind.COMMENT : TraceLine.Kind.UNPARSED;
    if (line.end - first > LONGEST_NOTICE) {
      return;
    }
    String text = Bytes.text(line.bytes, first, line.end).strip();
    Matcher loss = LOSS.matcher(text);
    Matcher bufferStart = BUFFER_START.matcher(text);
    if (loss.matches()) {
      line.cpu = Integer.parseInt(loss.group(1));
      int count = Bytes.find(line.bytes, first, line.end, '[');
      while (count < line.end && !Bytes.isDigit(line.bytes[count])) {
        count++;
      }
      loss(line, count);
    } else if (bufferStart.matches()) {
      line.cpu = Integer.parseInt(bufferStart.group(1));
      line.kind = TraceLine.Kind.BUFFER_START;
    } else if (TRACE_CMD_HEADER.matcher(text).matches()) {
      line.kind = TraceLine.Kind.COMMENT;
    } else if (form == TraceForm.THREAD_MODEL) {
      EventLines.parseThreadModelNotice(line, text);
    }
  }

  /** Makes the line a loss, of as many events as the digits at {@code count} say, if any. */
  static void loss(TraceLine line, int count) {
    int to = Bytes.skipDigits(line.bytes, count);
    boolean counted = to > count && to - count <= MAX_COUNT_DIGITS;
    line.kind = TraceLine.Kind.LOSS;
    line.nameEnd = line.nameStart;
    line.lostEvents = counted ? Bytes.decimal(line.bytes, count, to) : TraceLine.ABSENT;
  }

  /**
   * The form of the whole lines in {@code bytes}. One line with columns decides it, since a stray
   * word is far likelier in a kernel trace than such a line in a list.
   */
  static TraceForm formOf(byte[] bytes, int length) {
    var line = new TraceLine();
    int sampled = 0;
    int listed = 0;
    int bare = 0;
    for (int from = 0, to; from < length && sampled < SAMPLE_LINES; from = to + 1) {
      to = Bytes.find(bytes, from, length, '\n');
      parse(line, bytes, from, to, TraceForm.UNKNOWN);
      if (line.kind == TraceLine.Kind.TRACEPOINT) {
        return TraceForm.KERNEL;
      }
      if (line.kind == TraceLine.Kind.EVENT) {
        return TraceForm.THREAD_MODEL;
      }
      if (line.kind == TraceLine.Kind.UNPARSED) {
        sampled++;
        parse(line, bytes, from, to, TraceForm.EVENT_LIST);
        listed += line.kind == TraceLine.Kind.EVENT ? 1 : 0;
        parse(line, bytes, from, to, TraceForm.BARE_TRACEPOINTS);
        bare += line.kind == TraceLine.Kind.TRACEPOINT ? 1 : 0;
      }
    }
    if (listed > 0 && 2 * listed >= sampled) {
      return TraceForm.EVENT_LIST;
    }
    return 2 * bare > sampled ? TraceForm.BARE_TRACEPOINTS : TraceForm.UNKNOWN;
  }
}
