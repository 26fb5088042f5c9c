package lockstep.simulator.internal.trace;

/**
 * Reads the payloads that give their fields by position:
 *
 * <pre>
 * sched_switch:  lead:64 [39] D ==&gt; next:65 [39]             trace-cmd and perf, with plugins
 * sched_wakeup:  next:65 [39] success=1 CPU:001              the same
 * event_NAME:    62: running x switch_out -&gt; not_running     a kernel monitor's step
 * error_NAME:    62: event wakeup not expected in the state running
 * </pre>
 */
final class PositionalPayloads {
  private static final byte[] SWITCH = Bytes.of("sched_switch");
  private static final byte[] WAKE = Bytes.of("sched_wak");
  private static final byte[] STEP = Bytes.of("event_");
  private static final byte[] ERROR = Bytes.of("error_");
  private static final byte[] ARROW = Bytes.of(" ==> ");
  private static final byte[] CPU = Bytes.of(" CPU:");
  private static final byte[] STEP_ARROW = Bytes.of(" -> ");
  private static final byte[] NOT_EXPECTED = Bytes.of(" not expected in the state ");

  private PositionalPayloads() {}

  /** Whether the payload is one of these; if it also has the field, {@code value} is set. */
  static boolean find(TraceLine line, int from, int to, Field.Known field, FieldValue value) {
    byte[] bytes = line.bytes;
    if (from == to) {
      return false;
    }
    if (Bytes.equal(bytes, line.nameStart, line.nameEnd, SWITCH)) {
      return bytes[to - 1] == ']' && contextSwitch(line, from, to, field, value);
    }
    if (Bytes.startsWith(bytes, line.nameStart, line.nameEnd, WAKE)) {
      return wakeup(bytes, from, to, field, value);
    }
    boolean error = Bytes.startsWith(bytes, line.nameStart, line.nameEnd, ERROR);
    return (error || Bytes.startsWith(bytes, line.nameStart, line.nameEnd, STEP))
        && Bytes.find(bytes, from, to, error ? NOT_EXPECTED : STEP_ARROW) >= 0
        && monitor(bytes, from, to, error, field, value);
  }

  private static boolean contextSwitch(
      TraceLine line, int from, int to, Field.Known field, FieldValue value) {
    byte[] bytes = line.bytes;
    // A name may hold an arrow too. The true one follows the running task's pid.
    int arrow = -1;
    for (int at = Bytes.find(bytes, from, to, ARROW);
        at >= 0;
        at = Bytes.find(bytes, at + 1, to, ARROW)) {
      int colon = pidColon(bytes, from, lastSpace(bytes, from, at));
      if (colon >= 0 && (arrow < 0 || pidAfter(bytes, colon) == line.pid())) {
        arrow = at;
        if (pidAfter(bytes, colon) == line.pid()) {
          break;
        }
      }
    }
    if (arrow < 0) {
      return false;
    }
    int state = lastSpace(bytes, from, arrow);
    int next = arrow + ARROW.length;
    switch (field) {
      case PREV_COMM -> task(bytes, from, state, Field.Known.COMM, value);
      case PREV_PID -> task(bytes, from, state, Field.Known.PID, value);
      case PREV_PRIO -> task(bytes, from, state, Field.Known.PRIO, value);
      case PREV_STATE -> value.set(bytes, state + 1, arrow);
      case NEXT_COMM -> task(bytes, next, to, Field.Known.COMM, value);
      case NEXT_PID -> task(bytes, next, to, Field.Known.PID, value);
      case NEXT_PRIO -> task(bytes, next, to, Field.Known.PRIO, value);
      default -> value.clear();
    }
    return true;
  }

  private static boolean wakeup(
      byte[] bytes, int from, int to, Field.Known field, FieldValue value) {
    int cpu = lastSpace(bytes, from, to);
    if (!Bytes.startsWith(bytes, cpu, to, CPU)) {
      return false;
    }
    int taskEnd = cpu;
    while (taskEnd > from && bytes[taskEnd - 1] != ']') {
      taskEnd--;
    }
    if (field == Field.Known.TARGET_CPU) {
      value.set(bytes, cpu + CPU.length, to);
    } else {
      task(bytes, from, taskEnd, field, value);
    }
    return true;
  }

  /** Reads "comm:pid [prio]". */
  private static void task(byte[] bytes, int from, int to, Field.Known field, FieldValue value) {
    int colon = pidColon(bytes, from, to);
    if (colon >= 0) {
      int pidEnd = Bytes.skipDigits(bytes, colon + 1);
      switch (field) {
        case COMM -> value.set(bytes, from, colon);
        case PID -> value.set(bytes, colon + 1, pidEnd);
        case PRIO -> value.set(bytes, pidEnd + 2, to - 1);
        default -> value.clear();
      }
    }
  }

  /** The colon of the ":pid [prio]" that ends a range, or -1. */
  private static int pidColon(byte[] bytes, int from, int to) {
    int space = lastSpace(bytes, from, to);
    if (to - space < 4 || bytes[space] != ' ' || bytes[space + 1] != '[' || bytes[to - 1] != ']') {
      return -1;
    }
    int at = space - 1;
    while (at >= from && Bytes.isDigit(bytes[at])) {
      at--;
    }
    return at >= from && at < space - 1 && bytes[at] == ':' ? at : -1;
  }

  private static long pidAfter(byte[] bytes, int colon) {
    return Bytes.decimal(bytes, colon + 1, Bytes.skipDigits(bytes, colon + 1));
  }

  /** The last space in a range, or its start. */
  private static int lastSpace(byte[] bytes, int from, int to) {
    int at = Math.max(from, to - 1);
    while (at > from && bytes[at] != ' ') {
      at--;
    }
    return at;
  }

  private static boolean monitor(
      byte[] bytes, int from, int to, boolean error, Field.Known field, FieldValue value) {
    int firstEnd = Bytes.find(bytes, from, to, ' ');
    boolean keyed = bytes[firstEnd - 1] == ':';
    int skipped = keyed ? 1 : 0;
    switch (field) {
      case ID -> {
        if (keyed) {
          value.set(bytes, from, firstEnd - 1);
        }
      }
      case STATE -> Payload.word(bytes, from, to, skipped + (error ? 8 : 1), value);
      case EVENT -> Payload.word(bytes, from, to, skipped + (error ? 2 : 3), value);
      case NEXT_STATE -> {
        if (!error) {
          Payload.word(bytes, from, to, skipped + 5, value);
        }
      }
      default -> value.clear();
    }
    return true;
  }
}
