package lockstep.simulator.internal.trace;

/**
 * Parses what tracefs, trace-cmd and perf print before a payload:
 *
 * <pre>
 * task-pid (tgid) [cpu] flags time: tracepoint:          tracefs, trace-cmd report
 * task-pid cpuflags time: tracepoint:                    their latency formats
 * task pid/tid [cpu] time: period system:tracepoint:     perf script
 * </pre>
 *
 * <p>Any column may be missing, and a task's name may look like columns. So the name's end is first
 * sought where the tools pad it to, and otherwise wherever the most columns follow.
 */
final class Columns {
  static final int PADDED_NAME = 16;
  static final int SHORT_NAME = 8;

  /** Room for what trace-cmd puts before a name: a tracing instance's or a file's. */
  private static final int PREFIXED_NAME = 96;

  static final int MAX_ID_DIGITS = 9;

  // With more digits, or as many and a 9 in front, a time may overflow in nanoseconds.
  static final int MAX_SECONDS_DIGITS = 10;
  private static final int MAX_MICROS_DIGITS = 16;
  private static final int MAX_COUNTER_DIGITS = 19;
  private static final int NO_MATCH = -1;

  // Scores: what a match has found. One that reaches CONVINCING is more than a word and a colon.
  private static final int LONE_NUMBER = 1;
  private static final int SUBSYSTEM = 2;
  private static final int CONVINCING = 2;
  private static final int COLUMN = 4;
  private static final int COMPLETE = 2 * COLUMN + LONE_NUMBER;

  private static final byte[] PERF_RECORD = Bytes.of("PERF_RECORD_");
  private static final byte[] PERF_LOST = Bytes.of("PERF_RECORD_LOST");
  private static final byte[] LOST_COUNT = Bytes.of(" lost ");
  private static final byte[] CALLED_BY = Bytes.of(" <-");
  private static final byte[] RETURNS = Bytes.of(" -> ");
  private static final byte[] STACK = Bytes.of("stack trace>");

  private Columns() {}

  /** Parses a line whose task name is padded, as nearly all are. */
  static boolean parsePadded(TraceLine line) {
    int length = line.end - line.start;
    return (length > PADDED_NAME && match(line, line.start + PADDED_NAME) >= COMPLETE)
        || (length > SHORT_NAME && match(line, line.start + SHORT_NAME) >= COMPLETE);
  }

  /** Parses any other line that has a column. */
  static boolean parseUnpadded(TraceLine line) {
    byte[] bytes = line.bytes;
    int first = Bytes.skipSpaces(bytes, line.start);
    int best = NO_MATCH;
    int bestScore = (bytes[first] == '#' ? COMPLETE : CONVINCING) - 1;
    for (int at = first; at < Math.min(line.end, first + PREFIXED_NAME); at++) {
      boolean tooLong = at - first > PADDED_NAME;
      if (bestScore >= COMPLETE || (tooLong && best != NO_MATCH)) {
        break;
      }
      if (at == first || (bytes[at - 1] != ' ' && (bytes[at] == ' ' || bytes[at] == '-'))) {
        int score = match(line, at);
        if (score > bestScore && (!tooLong || score >= COMPLETE)) {
          best = at;
          bestScore = score;
        }
      }
    }
    return best != NO_MATCH && match(line, best) != NO_MATCH;
  }

  /** Parses a line that begins with its tracepoint. */
  static boolean parseBare(TraceLine line) {
    return match(line, Bytes.skipSpaces(line.bytes, line.start)) != NO_MATCH;
  }

  /** Parses the rest of a line whose columns are known. False unless a tracepoint comes next. */
  static boolean parseTracepoint(TraceLine line, int from) {
    return !Bytes.isDigit(line.bytes[from]) && tracepoint(line, from) != NO_MATCH;
  }

  /** Fills the line in as if its task's name ended at {@code taskEnd}, and scores the result. */
  private static int match(TraceLine line, int taskEnd) {
    byte[] bytes = line.bytes;
    line.clearColumns();
    line.taskEnd = taskEnd;
    boolean dashed = bytes[taskEnd] == '-';
    int at = dashed ? dashedPid(line, taskEnd + 1) : spacedPid(line, taskEnd);
    if (at == NO_MATCH) {
      return NO_MATCH;
    }
    int score = dashed ? COLUMN : at > taskEnd ? LONE_NUMBER : 0;
    at = Bytes.skipSpaces(bytes, at);
    if (bytes[at] == '(') {
      at = skipTgid(bytes, at);
    }
    at = cpuAndFlags(line, at);
    at = timestamp(line, at);
    boolean timed = line.timeStart < line.timeEnd;
    score += (line.cpu != TraceLine.ABSENT ? COLUMN : 0) + (timed ? COLUMN : 0);
    if (Bytes.isDigit(bytes[at])) {
      int periodEnd = Bytes.skipDigits(bytes, at);
      if (!timed) {
        return NO_MATCH;
      }
      at = bytes[periodEnd] == ' ' ? Bytes.skipSpaces(bytes, periodEnd) : at;
    }
    int found = tracepoint(line, at);
    if (found != NO_MATCH) {
      // A subsystem must not make up for a pid that was taken as part of the name.
      return score < 2 * COLUMN ? score + found : score;
    }
    return score > COLUMN && otherRecord(line, at) ? score : NO_MATCH;
  }

  private static int dashedPid(TraceLine line, int from) {
    int to = Bytes.skipDigits(line.bytes, from);
    if (to == from || to - from > MAX_ID_DIGITS || line.bytes[to] != ' ') {
      return NO_MATCH;
    }
    line.pidStart = from;
    line.pidEnd = to;
    return to;
  }

  /** Takes perf's "tid" or "pid/tid", if it is there. A thread that has exited is -1. */
  private static int spacedPid(TraceLine line, int taskEnd) {
    byte[] bytes = line.bytes;
    if (taskEnd > line.start && bytes[taskEnd] != ' ' && bytes[taskEnd - 1] != ' ') {
      return NO_MATCH;
    }
    int from = Bytes.skipSpaces(bytes, taskEnd);
    int to = Bytes.skipDigits(bytes, bytes[from] == '-' ? from + 1 : from);
    if (to > from && bytes[to] == '/') {
      from = to + 1;
      to = Bytes.skipDigits(bytes, bytes[from] == '-' ? from + 1 : from);
    }
    if (to == from || to - from > MAX_ID_DIGITS || bytes[to] != ' ') {
      return taskEnd;
    }
    if (bytes[from] != '-') {
      line.pidStart = from;
      line.pidEnd = to;
    }
    return to;
  }

  private static int skipTgid(byte[] bytes, int open) {
    int at = open + 1;
    while (bytes[at] == ' ' || bytes[at] == '-' || Bytes.isDigit(bytes[at])) {
      at++;
    }
    return bytes[at] == ')' ? Bytes.skipSpaces(bytes, at + 1) : open;
  }

  private static int cpuAndFlags(TraceLine line, int from) {
    byte[] bytes = line.bytes;
    boolean bracketed = bytes[from] == '[';
    int digits = bracketed ? from + 1 : from;
    if (bracketed && bytes[digits] == '-' && bytes[Bytes.skipDigits(bytes, digits + 1)] == ']') {
      return Bytes.skipSpaces(bytes, Bytes.skipDigits(bytes, digits + 1) + 1);
    }
    int to = Bytes.skipDigits(bytes, digits);
    if (to == digits || to - digits > MAX_ID_DIGITS || (bracketed && bytes[to] != ']')) {
      return from;
    }
    int flags = bracketed ? Bytes.skipSpaces(bytes, to + 1) : to;
    int after = flags(line, flags);
    if (!bracketed && after == flags) {
      return from;
    }
    line.cpuStart = digits;
    line.cpu = (int) Bytes.decimal(bytes, digits, to);
    return after;
  }

  private static int flags(TraceLine line, int from) {
    int to = endOfFlags(line.bytes, from);
    if (to == from) {
      return from;
    }
    line.flagsStart = from;
    line.flagsEnd = to;
    return Bytes.skipSpaces(line.bytes, to);
  }

  /** The end of the flags column that begins at {@code from}, or {@code from} if none does. */
  static int endOfFlags(byte[] bytes, int from) {
    byte irqs = bytes[from];
    if ((irqs != '.' && irqs != 'd' && irqs != 'D' && irqs != 'b' && irqs != 'X')
        || Bytes.isDigit(bytes[from + 1])) {
      return from;
    }
    int to = Bytes.endOfName(bytes, from);
    return to - from < 4 || to - from > 8 || bytes[to] != ' ' ? from : to;
  }

  private static int timestamp(TraceLine line, int from) {
    byte[] bytes = line.bytes;
    int to = Bytes.skipDigits(bytes, from);
    int most =
        bytes[to] == '.'
            ? MAX_SECONDS_DIGITS
            : bytes[to] == 'u' ? MAX_MICROS_DIGITS : MAX_COUNTER_DIGITS;
    if (to == from || to - from > most || (to - from == most && bytes[from] == '9')) {
      return from;
    }
    int colon = to;
    if (bytes[to] == '.') {
      to = Bytes.skipDigits(bytes, to + 1);
      colon = to;
    } else if (bytes[to] == 'u' && bytes[to + 1] == 's') {
      to += 2;
      // A mark for the delay to the next line comes between.
      colon = bytes[to + 1] == ':' ? to + 1 : to;
    }
    if (colon >= line.end || bytes[colon] != ':' || bytes[colon + 1] != ' ') {
      return from;
    }
    line.timeStart = from;
    line.timeEnd = to;
    return Bytes.skipSpaces(bytes, colon + 1);
  }

  private static int tracepoint(TraceLine line, int from) {
    byte[] bytes = line.bytes;
    int name = from;
    int colon = Bytes.endOfName(bytes, name);
    if (colon > name && bytes[colon] == ':' && colon + 1 < line.end && bytes[colon + 1] != ' ') {
      name = colon + 1;
      colon = Bytes.endOfName(bytes, name);
    }
    if (colon == name || bytes[colon] != ':' || (colon + 1 < line.end && bytes[colon + 1] != ' ')) {
      return NO_MATCH;
    }
    line.kind = TraceLine.Kind.TRACEPOINT;
    line.nameStart = name;
    line.nameEnd = colon;
    line.payloadStart = colon + 1;
    if (bytes[from] == 'P' && Bytes.startsWith(bytes, from, line.end, PERF_RECORD)) {
      otherRecord(line, from);
    }
    return name > from ? SUBSYSTEM : 0;
  }

  /** Takes perf's own records, and what the function, system call and stack tracers print. */
  private static boolean otherRecord(TraceLine line, int from) {
    byte[] bytes = line.bytes;
    if (Bytes.startsWith(bytes, from, line.end, PERF_LOST)) {
      int count = Bytes.find(bytes, from, line.end, LOST_COUNT);
      LineParser.loss(line, count < 0 ? line.end : count + LOST_COUNT.length);
      return true;
    }
    int after = Bytes.endOfName(bytes, from);
    line.kind = TraceLine.Kind.COMMENT;
    return Bytes.startsWith(bytes, from, line.end, PERF_RECORD)
        || (after > from && bytes[after] == '(')
        || Bytes.startsWith(bytes, after, line.end, CALLED_BY)
        || Bytes.startsWith(bytes, after, line.end, RETURNS)
        || (bytes[from] == '<' && Bytes.find(bytes, from, line.end, STACK) >= 0);
  }
}
