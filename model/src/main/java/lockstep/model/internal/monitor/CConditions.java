package lockstep.model.internal.monitor;

import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Comparison.Operator;
import lockstep.model.internal.monitor.Tracepoint.Operand;
import lockstep.model.internal.support.InputException;

/** Writes a binding's conditions as C, with the meaning that they have in a replay. */
final class CConditions {
  private CConditions() {}

  /** The test on an operand, or an {@link InputException} if it makes no sense for it. */
  static String test(Operand operand, Comparison comparison) {
    return operand.kind() == Operand.Kind.TEXT
        ? onText(operand.expression(), comparison)
        : onNumber(
            operand.expression() + (operand.kind() == Operand.Kind.TASK ? "->pid" : ""),
            comparison);
  }

  private static String onText(String text, Comparison comparison) {
    String value = CText.literal(comparison.value());
    return switch (comparison.operator()) {
      case EQUAL -> "!strcmp(%s, %s)".formatted(text, value);
      case NOT_EQUAL -> "strcmp(%s, %s)".formatted(text, value);
      case MATCHES -> "glob_match(%s, %s)".formatted(value, text);
      case NOT_MATCHES -> "!glob_match(%s, %s)".formatted(value, text);
      default -> throw refusal(comparison, "is text, which has no order");
    };
  }

  private static String onNumber(String number, Comparison comparison) {
    Operator operator = comparison.operator();
    if (operator == Operator.MATCHES || operator == Operator.NOT_MATCHES) {
      throw refusal(comparison, "is a number in the kernel, which matches no pattern");
    }
    String value = comparison.value();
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
