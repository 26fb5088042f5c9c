package lockstep.model.internal.format.lks;

/** The kinds of statement whose order among themselves matters, in the order of a new file. */
enum Section {
  VERSION,
  ABOUT,
  IMPORT,
  EVENT,
  GROUP,
  AUTOMATON,
  BINDING,
  LAYOUT,
  NOTE,
  DEFECT,
  STATE,
  EDGE,
  ALPHABET,
  SETTING,
  RULE;

  static Section of(Statement statement) {
    return switch (statement.keyword()) {
      case "lockstep" -> VERSION;
      case "about" -> ABOUT;
      case "import" -> IMPORT;
      case "event", "events" -> EVENT;
      case "group" -> GROUP;
      case "binding" -> BINDING;
      case "layout" -> LAYOUT;
      case "note" -> NOTE;
      case "defect" -> DEFECT;
      case "state" -> STATE;
      case "->" -> EDGE;
      case "alphabet" -> ALPHABET;
      case "on", "else" -> RULE;
      default -> Syntax.KINDS.containsKey(statement.keyword()) ? AUTOMATON : SETTING;
    };
  }
}
