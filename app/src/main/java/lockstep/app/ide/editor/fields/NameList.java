package lockstep.app.ide.editor.fields;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockstep.model.internal.support.InputException;

/** A list of names as it is typed: parted by commas or spaces, and in quotes if they hold any. */
public final class NameList {
  private static final Pattern WORD = Pattern.compile("\"((?:\"\"|[^\"])*+)\"?|[^\\s,]+");
  private static final Pattern PLAIN = Pattern.compile("[^\\s,\"*]+");

  private NameList() {}

  public static String format(List<String> names) {
    return names.stream()
        .map(name -> PLAIN.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(", "));
  }

  /** The names, each once. A word with * stands for all the known names that it matches. */
  public static List<String> parse(String text, List<String> known) {
    Set<String> names = new LinkedHashSet<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group(1) != null) {
        names.add(word.group(1).replace("\"\"", "\""));
      } else if (word.group().contains("*")) {
        List<String> matches = matches(word.group(), known);
        if (matches.isEmpty()) {
          throw new InputException("no event matches '" + word.group() + "'");
        }
        names.addAll(matches);
      } else {
        names.add(word.group());
      }
    }
    names.remove("");
    return List.copyOf(names);
  }

  /** Where the word that ends at the caret starts; the caret itself if there is none. */
  static int wordStart(String text, int caret) {
    for (Matcher word = WORD.matcher(text.substring(0, caret)); word.find(); ) {
      if (word.end() == caret) {
        return word.start();
      }
    }
    return caret;
  }

  /**
   * The known names that a word may mean, best first: itself, those that start with it, those that
   * hold it, and those whose parts start with its letters, as "pd" means preempt_disable.
   */
  static List<String> matches(String word, List<String> known) {
    if (word.contains("*")) {
      var glob =
          Pattern.compile(
              Arrays.stream(word.split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*")));
      return known.stream().filter(name -> glob.matcher(name).matches()).toList();
    }
    String wanted = word.replace("\"", "").toLowerCase(Locale.ROOT);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            name -> name.startsWith(wanted),
            name -> initials(name).equals(wanted),
            name -> name.contains(wanted),
            name -> initials(name).startsWith(wanted));
    return tests.stream()
        .flatMap(test -> known.stream().filter(name -> test.test(name.toLowerCase(Locale.ROOT))))
        .distinct()
        .toList();
  }

  private static String initials(String name) {
    return name.replaceAll("([^_.])[^_.]*[_.]*", "$1");
  }
}
