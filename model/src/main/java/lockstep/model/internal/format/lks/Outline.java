package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;

/**
 * A file as top-level statements, each with the statements under it. Indentation means nothing: a
 * block runs to the next top-level keyword.
 *
 * @param tail the blank and comment lines after the last statement
 */
record Outline(List<Block> blocks, String tail) {
  record Block(Statement head, List<Statement> body) {}

  static Outline of(String file, String text) {
    var lexer = new Lexer(file, text);
    List<Block> blocks = new ArrayList<>();
    for (Statement statement : lexer.statements()) {
      if (blocks.isEmpty() || Syntax.TOP_LEVEL.contains(statement.keyword())) {
        blocks.add(new Block(statement, new ArrayList<>()));
      } else {
        blocks.get(blocks.size() - 1).body().add(statement);
      }
    }
    return new Outline(blocks, lexer.tail());
  }
}
