package lockstep.model.internal.format.lks;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.support.Wording;

/**
 * The declared names of one kind, which turns a wrong use or a clash into an error at its place.
 */
final class Scope {
  private final String what;
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, Token> declared = new HashMap<>();

  /** {@code inherited} names may be used, and declared once more to replace them. */
  Scope(String what, Collection<String> inherited) {
    this.what = what;
    known.addAll(inherited);
  }

  String declare(Cursor cursor, Token name) {
    Token earlier = declared.putIfAbsent(name.text(), name);
    if (earlier != null) {
      throw cursor.error(
          name, "'" + name.text() + "' is already declared on line " + earlier.line());
    }
    known.add(name.text());
    return name.text();
  }

  String use(Cursor cursor, Token name) {
    if (!known.contains(name.text())) {
      throw cursor.error(
          name,
          what + " '" + name.text() + "' is not declared" + Wording.didYouMean(name.text(), known));
    }
    return name.text();
  }

  /** Reads a list of declared names. */
  List<String> useAll(Cursor cursor) {
    return cursor.names("the name of an " + what).stream().map(name -> use(cursor, name)).toList();
  }
}
