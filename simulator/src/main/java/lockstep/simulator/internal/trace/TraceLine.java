package lockstep.simulator.internal.trace;

import java.util.regex.Pattern;

/**
 * One parsed line. It is a view into a buffer that is used again, so it is good only during the
 * call that hands it over; {@link #copy} keeps it. Only the methods that return a String allocate.
 * A column that the line lacks reads as {@link #ABSENT} or "".
 */
public final class TraceLine {
  public static final int ABSENT = -1;

  private static final int FRACTION_DIGITS = 9;
  private static final long[] NANOS_PER_DECIMAL = {
    1_000_000_000, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1
  };
  private static final int LONGEST_SHOWN = 200;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** What a line is. */
  public enum Kind {
    /** A kernel tracepoint, with a payload. */
    TRACEPOINT,
    /** A model's event by its name: a line of an event list or of {@code perf thread_model}. */
    EVENT,
    /** Events of {@link #cpu}, or of any CPU if that is absent, were lost just before. */
    LOSS,
    /** The ring buffer wrapped: the events of {@link #cpu} before this line are gone. */
    BUFFER_START,
    /** Understood, but no event: a header, comment, blank line, call chain or function call. */
    COMMENT,
    UNPARSED
  }

  // The parsers fill these in. Each column is a range of bytes, and empty if absent.
  byte[] bytes = new byte[0];
  int start;
  int end;
  Kind kind = Kind.UNPARSED;
  int taskEnd;
  int pidStart;
  int pidEnd;
  int cpuStart;
  int cpu;
  int flagsStart;
  int flagsEnd;
  int timeStart;
  int timeEnd;
  int nameStart;
  int nameEnd;
  int payloadStart;
  long lostEvents;
  int index;
  long number;

  private final Payload payload = new Payload(this);

  TraceLine() {}

  /** A line that owns its bytes, and so stays good. Its fields are for one thread at a time. */
  public TraceLine copy() {
    var copy = new TraceLine();
    copy.bytes = new byte[end - start + 1 + Bytes.SLACK];
    System.arraycopy(bytes, start, copy.bytes, 0, end - start);
    copy.bytes[end - start] = '\n';
    copy.end = end - start;
    copy.kind = kind;
    copy.taskEnd = taskEnd - start;
    copy.pidStart = pidStart - start;
    copy.pidEnd = pidEnd - start;
    copy.cpu = cpu;
    copy.flagsStart = flagsStart - start;
    copy.flagsEnd = flagsEnd - start;
    copy.timeStart = timeStart - start;
    copy.timeEnd = timeEnd - start;
    copy.nameStart = nameStart - start;
    copy.nameEnd = nameEnd - start;
    copy.payloadStart = payloadStart - start;
    copy.lostEvents = lostEvents;
    copy.index = index;
    copy.number = number;
    return copy;
  }

  /** Takes a range of bytes that a line feed follows. */
  void setRange(byte[] newBytes, int from, int to) {
    bytes = newBytes;
    start = from;
    end = to;
    while (end > from && newBytes[end - 1] == '\r') {
      end--;
    }
  }

  void clearColumns() {
    taskEnd = start;
    pidStart = start;
    pidEnd = start;
    cpu = ABSENT;
    flagsStart = start;
    flagsEnd = start;
    timeStart = start;
    timeEnd = start;
    nameStart = start;
    nameEnd = start;
    payloadStart = end;
  }

  public Kind kind() {
    return kind;
  }

  /** Has the scan count this line as unparsed: for a payload that lacks what it must have. */
  public void reject() {
    kind = Kind.UNPARSED;
  }

  /** The line's place in its {@link Chunk}, from 0. */
  public int index() {
    return index;
  }

  /** The line's number, from 1. It is 0 in {@link Batch#add}, where it is not known yet. */
  public long number() {
    return number;
  }

  /** The running task's name. */
  public String task() {
    return Bytes.text(bytes, start, taskEnd).strip();
  }

  /** The running thread's id. */
  public int pid() {
    return pidStart == pidEnd ? ABSENT : (int) Bytes.decimal(bytes, pidStart, pidEnd);
  }

  public int cpu() {
    return cpu;
  }

  /** The flags column, packed: {@link Flags} reads it. */
  public int flags() {
    return Flags.parse(bytes, flagsStart, flagsEnd);
  }

  /** The time as it is written: "30.124540", "18877585us" or a plain counter. */
  public String timestamp() {
    return Bytes.text(bytes, timeStart, timeEnd);
  }

  /** The time in nanoseconds, or in ticks if {@link #hasCounterClock}. */
  public long nanos() {
    if (timeStart == timeEnd) {
      return ABSENT;
    }
    int point = Bytes.skipDigits(bytes, timeStart);
    long time = Bytes.decimal(bytes, timeStart, point);
    if (point == timeEnd) {
      return time;
    }
    if (bytes[point] == 'u') {
      return time * 1000;
    }
    int decimals = Math.min(FRACTION_DIGITS, timeEnd - point - 1);
    return time * NANOS_PER_DECIMAL[0]
        + Bytes.decimal(bytes, point + 1, point + 1 + decimals) * NANOS_PER_DECIMAL[decimals];
  }

  /** Whether the time is a bare count, such as TSC cycles, and so has no known unit. */
  public boolean hasCounterClock() {
    return timeStart < timeEnd && Bytes.skipDigits(bytes, timeStart) == timeEnd;
  }

  /** The tracepoint without its subsystem, or the event. {@link NameTable} looks it up. */
  public String name() {
    return kind == Kind.EVENT
        ? EventLines.decode(bytes, nameStart, nameEnd)
        : Bytes.text(bytes, nameStart, nameEnd);
  }

  /** What follows the tracepoint's name. */
  public String payload() {
    return field(Field.PAYLOAD).toString();
  }

  /** A field of the payload. The value is good until the next call. */
  public FieldValue field(Field field) {
    return payload.find(field);
  }

  /** How many events a {@link Kind#LOSS} stands for, if it says. */
  public long lostEvents() {
    return kind == Kind.LOSS ? lostEvents : ABSENT;
  }

  /** The whole line, without its end. */
  public String text() {
    return Bytes.text(bytes, start, end);
  }

  /** A trace's text made fit to show: cut short, and with no control character for a terminal. */
  public static String printable(String text) {
    String shown = text.strip();
    shown = shown.length() > LONGEST_SHOWN ? shown.substring(0, LONGEST_SHOWN) + "..." : shown;
    return CONTROL.matcher(shown.replace('\t', ' ')).replaceAll("\uFFFD");
  }

  @Override
  public String toString() {
    return text();
  }
}
