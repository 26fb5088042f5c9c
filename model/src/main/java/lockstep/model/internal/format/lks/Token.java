package lockstep.model.internal.format.lks;

/** A word, a quoted string (held without its quotes and escapes) or a symbol. */
record Token(Kind kind, String text, int line, int column, int endColumn) {
  enum Kind {
    WORD,
    STRING,
    SYMBOL
  }

  /** Whether it is this keyword, in any letter case, or this symbol. A string is neither. */
  boolean is(String keywordOrSymbol) {
    return kind != Kind.STRING && text.equalsIgnoreCase(keywordOrSymbol);
  }
}
