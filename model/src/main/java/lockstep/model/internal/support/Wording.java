package lockstep.model.internal.support;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Phrases that messages share. */
public final class Wording {
  private static final int LONGEST_COMPARED = 200;

  private Wording() {}

  /** "1 state", "1,200 states". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  public static String count(long number, String singular, String plural) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
  }

  /** Raises the first letter, unless the first word looks like a name from a model. */
  public static String capitalised(String text) {
    return text.matches("(?s)[a-z]+(?:[ :].*)?")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(Collection<String> items) {
    List<String> all = List.copyOf(items);
    if (all.size() < 2) {
      return String.join("", all);
    }
    return String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }

  /** "; did you mean 'x'?" for the candidate nearest to a mistyped name, or "" if none is near. */
  public static String didYouMean(String typed, Collection<String> candidates) {
    if (typed.length() > LONGEST_COMPARED) {
      return "";
    }
    String suggestion = "";
    int toBeat = Math.max(2, typed.length() / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) >= toBeat) {
        continue;
      }
      int distance = distance(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < toBeat && distance < Math.max(typed.length(), candidate.length())) {
        toBeat = distance;
        suggestion = "; did you mean '" + candidate + "'?";
      }
    }
    return suggestion;
  }

  /** Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
