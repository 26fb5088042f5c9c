package lockstep.simulator.internal.binding;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.support.InputException;
import lockstep.simulator.internal.trace.FieldValue;
import lockstep.simulator.internal.trace.TraceLine;

/** One comparison of a rule, ready to try on lines. Thread-safe. */
final class LineCheck {
  /** The value that stands for the thread of interest. */
  static final String THREAD = "$pid";

  /** What a line says to a test. One that lacks the subject passes no test, not even {@code !=}. */
  enum Answer {
    YES,
    NO,
    ABSENT
  }

  final int id;
  final Comparison comparison;
  private final Subject subject;
  private final byte[] text;
  private final long number;
  private final boolean glob;
  private final boolean negated;

  LineCheck(int id, Comparison comparison, int pid) {
    this.id = id;
    this.comparison = comparison;
    subject = new Subject(comparison.subject());
    Comparison.Operator operator = comparison.operator();
    glob = operator == Comparison.Operator.MATCHES || operator == Comparison.Operator.NOT_MATCHES;
    negated =
        operator == Comparison.Operator.NOT_EQUAL || operator == Comparison.Operator.NOT_MATCHES;
    String value = comparison.value().equals(THREAD) ? String.valueOf(pid) : comparison.value();
    text = value.getBytes(StandardCharsets.UTF_8);
    number = glob ? Subject.NO_NUMBER : numberOf(value, subject.isFlag());
    boolean orders = !glob && !negated && operator != Comparison.Operator.EQUAL;
    if (number == Subject.NO_NUMBER && (orders || subject.isFlag())) {
      throw new InputException("in the binding, '" + comparison + "' must compare with a number");
    }
    if (number != Subject.NO_NUMBER && comparison.subject().equals("prev_state")) {
      throw new InputException(
          "in the binding, '"
              + comparison
              + "' must name the state by its letter, such as S or R+");
    }
  }

  private static long numberOf(String value, boolean flag) {
    if (flag && (value.equals("true") || value.equals("false"))) {
      return value.equals("true") ? 1 : 0;
    }
    try {
      return value.startsWith("0x")
          ? Long.parseUnsignedLong(value.substring(2), 16)
          : Long.parseLong(value);
    } catch (NumberFormatException e) {
      return Subject.NO_NUMBER;
    }
  }

  boolean readsFlags() {
    return subject.isFlag();
  }

  Answer ask(TraceLine line) {
    FieldValue field = subject.field(line);
    if (field != null) {
      if (number != Subject.NO_NUMBER) {
        return compare(field.number());
      }
      return answer(glob ? Glob.matches(text, field) : field.is(text));
    }
    long column = subject.columnNumber(line);
    if (column != Subject.NO_NUMBER && number != Subject.NO_NUMBER) {
      return compare(column);
    }
    String word = column == Subject.NO_NUMBER ? subject.columnText(line) : String.valueOf(column);
    if (word.isEmpty()) {
      return Answer.ABSENT;
    }
    byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
    return answer(glob ? Glob.matches(text, bytes) : Arrays.equals(text, bytes));
  }

  private Answer compare(long value) {
    boolean holds =
        switch (comparison.operator()) {
          case LESS -> value < number;
          case AT_MOST -> value <= number;
          case GREATER -> value > number;
          case AT_LEAST -> value >= number;
          default -> value == number;
        };
    return answer(holds && value != Subject.NO_NUMBER);
  }

  private Answer answer(boolean holds) {
    return holds != negated ? Answer.YES : Answer.NO;
  }
}
