package lockstep.simulator.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;

/** One line of a {@code lockstep} block: a keyword, and words parted by spaces or commas. */
record Command(Location location, String keyword, List<String> arguments) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|#.*|[^\\s\\h,]+");

  /** Empty for a line that is blank or a comment. */
  static Optional<Command> parse(Location location, String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (word.find() && !word.group().startsWith("#")) {
      words.add(word.group(1) == null ? word.group() : word.group(1));
    }
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Command(
                location, words.get(0).toLowerCase(Locale.ROOT), words.subList(1, words.size())));
  }

  /** The arguments, if there are as many as {@code usage} describes. */
  List<String> arguments(int least, int most, String usage) {
    if (arguments.size() < least || arguments.size() > most) {
      throw misused(usage);
    }
    return arguments;
  }

  String argument(String usage) {
    return arguments(1, 1, usage).get(0);
  }

  List<String> someArguments(String usage) {
    return arguments(1, Integer.MAX_VALUE, usage);
  }

  InputException misused(String usage) {
    return new InputException(location, "write this as '" + (keyword + " " + usage).strip() + "'");
  }
}
