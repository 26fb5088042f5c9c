package lockstep.model.internal.automata;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** The rules for names, which the records enforce so that no later stage has to. */
public final class Names {
  private Names() {}

  /** {@code wanted} if it is free, otherwise the first free one of wanted_2, wanted_3 and so on. */
  public static String fresh(String wanted, Predicate<String> taken) {
    String name = wanted;
    for (int suffix = 2; taken.test(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }

  static Set<String> unique(String what, Stream<String> names) {
    Set<String> seen = new LinkedHashSet<>();
    names.forEach(name -> declare(what, name, seen));
    return seen;
  }

  static void declare(String what, String name, Set<String> seen) {
    if (name.isEmpty()) {
      throw new InputException("every " + what + " needs a name");
    }
    if (!seen.add(name)) {
      throw new InputException("more than one " + what + " is named '" + name + "'");
    }
  }

  static void requireKnown(String what, String name, Set<String> known) {
    if (!known.contains(name)) {
      throw new InputException(
          "no " + what + " is named '" + name + "'" + Wording.didYouMean(name, known));
    }
  }
}
