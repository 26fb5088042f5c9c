package lockstep.model.internal.format.wmod;

import java.util.List;
import java.util.stream.Collectors;

/** An expression as its author typed it, or else as they would have. */
final class ExpressionText {
  private ExpressionText() {}

  static String of(Element expression) {
    String typed = expression.attribute("Text", "");
    if (!typed.isBlank()) {
      return typed.strip().replaceAll("\\s+", " ");
    }
    List<Element> parts = expression.expressions();
    String name = expression.attribute("Name", "");
    String operator = expression.attribute("Operator", "");
    return switch (expression.tag()) {
      case "IntConstant" -> expression.attribute("Value");
      case "IndexedIdentifier" -> name + "[" + join(parts, "][") + "]";
      case "QualifiedIdentifier" -> join(parts, ".");
      case "EnumSetExpression" -> "[" + join(parts, ", ") + "]";
      case "FunctionCallExpression" ->
          expression.attribute("FunctionName") + "(" + join(parts, ", ") + ")";
      case "UnaryExpression" ->
          operator.equals("'")
              ? operand(expression.operand()) + "'"
              : operator + operand(expression.operand());
      case "BinaryExpression" ->
          parts.stream()
              .map(ExpressionText::operand)
              .collect(Collectors.joining(" " + operator + " "));
      default -> name;
    };
  }

  static String join(List<Element> expressions, String separator) {
    return expressions.stream().map(ExpressionText::of).collect(Collectors.joining(separator));
  }

  private static String operand(Element expression) {
    return expression.tag().equals("BinaryExpression")
        ? "(" + of(expression) + ")"
        : of(expression);
  }
}
