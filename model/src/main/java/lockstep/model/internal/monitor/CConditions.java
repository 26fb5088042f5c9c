package lockstep.model.internal.monitor;

import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Comparison.Operator;
import lockstep.model.internal.monitor.Tracepoint.Operand;
import lockstep.model.internal.support.InputException;

/** Writes a binding's conditions as C, with the meaning that they have in a replay. */
final class CConditions {
  /** The C variable for what a binding calls {@code $pid}. */
  static final String THREAD = "thread_of_interest";

  private CConditions() {}

  /** The test on an operand, or an {@link InputException} if it makes no sense for it. */
  static String test(Operand operand, Comparison comparison) {
    String value = comparison.value();
    return switch (operand.kind()) {
      case TEXT -> onText(operand.expression(), comparison);
      case TASK -> onNumber(operand.expression() + "->pid", comparison, value);
      case NUMBER, CPU -> onNumber(operand.expression(), comparison, value);
      case FLAG ->
          onNumber(
              operand.expression(),
              comparison,
              value.equals("true") ? "1" : value.equals("false") ? "0" : value);
    };
  }

  private static String onText(String text, Comparison comparison) {
    if (comparison.subject().equals("prev_state") && comparison.value().matches("\\d.*")) {
      throw refusal(comparison, "goes by letters, such as S or R+");
    }
    String value = CText.literal(comparison.value());
    // The kernel's patterns also have classes and escapes; a binding's have only * and ?.
    String pattern = CText.literal(comparison.value().replaceAll("[\\[\\\\]", "\\\\$0"));
    return switch (comparison.operator()) {
      case EQUAL -> "!strcmp(%s, %s)".formatted(text, value);
      case NOT_EQUAL -> "strcmp(%s, %s)".formatted(text, value);
      case MATCHES -> "glob_match(%s, %s)".formatted(pattern, text);
      case NOT_MATCHES -> "!glob_match(%s, %s)".formatted(pattern, text);
      default -> throw refusal(comparison, "is text, which has no order");
    };
  }

  private static String onNumber(String number, Comparison comparison, String value) {
    Operator operator = comparison.operator();
    if (operator == Operator.MATCHES || operator == Operator.NOT_MATCHES) {
      throw refusal(comparison, "is a number in the kernel, which matches no pattern");
    }
    if (value.equals("$pid")) {
      return number + " " + operator.symbol() + " " + THREAD;
    }
    try {
      // Through a long, since C would read the 010 of target_cpu=010 as octal.
      long parsed = value.matches("0[xX].*") ? Long.decode(value) : Long.parseLong(value);
      return number + " " + operator.symbol() + " " + parsed;
    } catch (NumberFormatException e) {
      throw refusal(comparison, "is a number, and '" + value + "' is not");
    }
  }

  private static InputException refusal(Comparison comparison, String why) {
    return new InputException(
        "the binding's condition '%s' cannot be written in C: %s %s"
            .formatted(comparison, comparison.subject(), why));
  }
}
