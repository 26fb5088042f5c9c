package lockstep.model.internal.automata;

import java.util.Arrays;
import java.util.Optional;

/**
 * One test, such as {@code prev_state == S} or {@code clk < 10ms}. What the subject and the value
 * mean is up to the binding or the hybrid automaton that holds it.
 */
public record Comparison(String subject, Operator operator, String value) {
  /** The operators of ftrace's filters; {@code ~} matches a glob. */
  public enum Operator {
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    MATCHES("~"),
    NOT_MATCHES("!~");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public static Optional<Operator> of(String symbol) {
      return Arrays.stream(values()).filter(each -> each.symbol.equals(symbol)).findFirst();
    }
  }

  @Override
  public String toString() {
    return subject + " " + operator.symbol + " " + value;
  }
}
