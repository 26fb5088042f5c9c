package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;

/** Reads and writes conditions, as guards, invariants and binding rules have them. */
public final class ConditionSyntax {
  private ConditionSyntax() {}

  /** Reads a condition typed on its own; blank text is {@link Condition#ALWAYS}. */
  public static Condition parse(String text) {
    String what = "condition";
    List<Statement> statements = new Lexer(what, text.replaceAll("\\R", " ")).statements();
    if (statements.isEmpty()) {
      return Condition.ALWAYS;
    }
    var cursor = new Cursor(what, statements.get(0));
    Condition condition = read(cursor);
    cursor.end();
    return condition;
  }

  static Condition read(Cursor cursor) {
    List<List<Comparison>> alternatives = new ArrayList<>();
    do {
      List<Comparison> all = new ArrayList<>();
      do {
        all.add(new Comparison(cursor.name("a name").text(), operator(cursor), cursor.value()));
      } while (cursor.accept("&&"));
      alternatives.add(all);
    } while (cursor.accept("||"));
    return new Condition(alternatives);
  }

  private static Comparison.Operator operator(Cursor cursor) {
    for (Comparison.Operator operator : Comparison.Operator.values()) {
      if (cursor.accept(operator.symbol())) {
        return operator;
      }
    }
    throw cursor.unexpected();
  }

  /** The text that {@link #parse} reads back. */
  public static String format(Condition condition) {
    return condition.format(
        each ->
            Syntax.name(each.subject())
                + " "
                + each.operator().symbol()
                + " "
                + Syntax.name(each.value()));
  }

  /** A space, the keyword and the condition; "" if it always holds. */
  static String clause(String keyword, Condition condition) {
    return condition.isAlways() ? "" : " " + keyword + " " + format(condition);
  }
}
