package lockstep.model.internal.format.wmod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import lockstep.model.internal.format.Markup;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.support.Source;

/** Builds the XML of modules. Expressions are written in prefix form: {@code (< x (+ y 1))}. */
final class Modules {
  private Modules() {}

  static Reading read(String... parts) {
    return WmodReader.read(Source.ofText("test.wmod", module(parts)));
  }

  /** Each part goes on a line of its own, from line 2. */
  static String module(String... parts) {
    return "<Module Name='test'>\n" + String.join("\n", parts) + "\n</Module>";
  }

  static String tag(String start, String... content) {
    return "<" + start + ">" + String.join("", content) + "</" + start.split(" ", 2)[0] + ">";
  }

  /** An event whose name starts with u is uncontrollable. */
  static String events(String... names) {
    return tag(
        "EventDeclList",
        Arrays.stream(names)
            .map(
                name ->
                    tag(
                        "EventDecl Name='"
                            + name
                            + "' Kind='"
                            + (name.startsWith("u") ? "UN" : "")
                            + "CONTROLLABLE'"))
            .collect(Collectors.joining()));
  }

  static String components(String... components) {
    return tag("ComponentList", components);
  }

  static String variable(String name, String range, String initial, String... markings) {
    return tag(
        "VariableComponent Name='" + name + "'",
        tag("VariableRange", xml(range)),
        tag("VariableInitial", xml(initial)),
        Arrays.stream(markings)
            .map(marking -> tag("VariableMarking", xml(marking)))
            .collect(Collectors.joining()));
  }

  /** An automaton that starts in p and also has the state q. */
  static String automaton(String kind, String name, String... edges) {
    return graph(kind, name, "<SimpleNode Name='p' Initial='true'/><SimpleNode Name='q'/>", edges);
  }

  static String graph(String kind, String name, String nodes, String... edges) {
    return tag(
        "SimpleComponent Kind='" + kind + "'",
        xml(name),
        tag("Graph", tag("NodeList", nodes), tag("EdgeList", edges)));
  }

  static String edge(String from, String to, String events) {
    return edge(from, to, events, "", "");
  }

  static String edge(String from, String to, String events, String guards, String actions) {
    return tag(
        "Edge Source='" + from + "' Target='" + to + "'",
        tag("LabelBlock", events.startsWith("<") ? events : xml(events)),
        tag("GuardActionBlock", tag("Guards", xml(guards)), tag("Actions", xml(actions))));
  }

  /** {@code (at e 1)} is e[1], {@code (set a b)} an enumeration and {@code (. R x)} is R.x. */
  static String xml(String expressions) {
    var tokens =
        new ArrayDeque<>(
            List.of(expressions.replace("(", " ( ").replace(")", " ) ").strip().split(" +", -1)));
    return expressions.isBlank() ? "" : String.join("", sequence(tokens));
  }

  private static List<String> sequence(Deque<String> tokens) {
    List<String> items = new ArrayList<>();
    for (String token = tokens.poll(); token != null && !token.equals(")"); token = tokens.poll()) {
      if (!token.equals("(")) {
        items.add(
            tag(
                token.matches("-?\\d+")
                    ? "IntConstant Value='" + token + "'"
                    : "SimpleIdentifier Name='" + token + "'"));
        continue;
      }
      String head = tokens.remove();
      String name = head.equals("at") ? tokens.remove() : "";
      List<String> operands = sequence(tokens);
      String start =
          switch (head) {
            case "at" -> "IndexedIdentifier Name='" + name + "'";
            case "set" -> "EnumSetExpression";
            case "." -> "QualifiedIdentifier";
            default ->
                head.startsWith("\\")
                    ? "FunctionCallExpression FunctionName='" + head + "'"
                    : (operands.size() == 1 ? "Unary" : "Binary")
                        + "Expression Operator=\""
                        + Markup.escape(head)
                        + "\"";
          };
      items.add(tag(start, String.join("", operands)));
    }
    return items;
  }
}
