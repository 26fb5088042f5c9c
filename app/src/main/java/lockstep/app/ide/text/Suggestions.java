package lockstep.app.ide.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.lks.Syntax;

/** The words that could finish the one being typed. */
final class Suggestions {
  private static final Pattern WORD_END = Pattern.compile("[^\\s#\",;:=!<>~&|→]*$");
  private static final Pattern EVENT_PLACE =
      Pattern.compile("->.*:|^\\s*alphabet\\s|^group\\s.*=|\\semit\\s+$");
  private static final int LONGEST_LINE = 2000;

  private Suggestions() {}

  /** The start of a word that ends a line's text before the caret. */
  static String wordSoFar(String beforeCaret) {
    Matcher word = WORD_END.matcher(beforeCaret.substring(Math.max(0, beforeCaret.length() - 200)));
    return word.find() ? word.group() : "";
  }

  /** Those that start with the word so far come first, then those that hold it. */
  static List<String> after(String beforeCaret, Model model, Optional<Automaton> automaton) {
    boolean inProse =
        beforeCaret.contains("#") || beforeCaret.chars().filter(c -> c == '"').count() % 2 == 1;
    if (inProse || beforeCaret.length() > LONGEST_LINE) {
      return List.of();
    }
    String word = wordSoFar(beforeCaret);
    String wanted = word.toLowerCase(Locale.ROOT);
    List<String> all =
        candidates(beforeCaret.substring(0, beforeCaret.length() - word.length()), model, automaton)
            .toList();
    return all.contains(word)
        ? List.of()
        : all.stream()
            .filter(each -> each.toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(Comparator.comparing(each -> !each.toLowerCase(Locale.ROOT).startsWith(wanted)))
            .toList();
  }

  private static Stream<String> candidates(
      String context, Model model, Optional<Automaton> automaton) {
    Stream<String> states =
        automaton.stream()
            .flatMap(each -> each.states().stream())
            .map(State::name)
            .map(Syntax::name);
    if (context.isEmpty()) {
      return Syntax.TOP_LEVEL.stream();
    }
    if (EVENT_PLACE.matcher(context).find()) {
      return Stream.concat(
              model.events().stream().map(Event::name), model.groups().stream().map(Group::name))
          .map(Syntax::name);
    }
    if (context.isBlank()) {
      return Stream.concat(states, Stream.of("state", "note", "alphabet"));
    }
    if (context.stripTrailing().endsWith("->")) {
      return states;
    }
    if (context.matches("\\s+state\\s+\\S+\\s.*")) {
      return Stream.of("initial", "marked", "forbidden", "invariant");
    }
    return context.matches("layout\\s+")
        ? model.automata().stream().map(Automaton::name).map(Syntax::name)
        : Stream.empty();
  }
}
