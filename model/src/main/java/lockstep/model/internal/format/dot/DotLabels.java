package lockstep.model.internal.format.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;

/** What the labels of the kernel's dialect say: events, guards, resets and invariants. */
final class DotLabels {
  private static final Pattern COMPARISON =
      Pattern.compile(
          "([A-Za-z_]\\w*+)\\s*+(==|!=|<=|>=|<|>)\\s*+(?:(\\d++)\\s*+(ns|us|ms|s|j)?|([A-Za-z_]\\w*+(?:\\(\\))?))");
  private static final Pattern RESET =
      Pattern.compile("reset\\s*+\\(\\s*+([A-Za-z_]\\w*+)\\s*+\\)");

  private DotLabels() {}

  /** What a hybrid automaton adds to an event. */
  record Constraint(Condition guard, List<String> resets) {
    /** What follows the event's name in a label. */
    String suffix() {
      return (guard.isAlways() ? "" : ";" + guard)
          + resets.stream().map(name -> ";reset(" + name + ")").collect(Collectors.joining());
    }
  }

  /** A label's lines, trimmed, without the empty ones. {@code \N} stands for {@code nodeName}. */
  static List<String> lines(String label, String nodeName) {
    var text = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c != '\\' || i + 1 == label.length()) {
        text.append(c);
        continue;
      }
      char escaped = label.charAt(++i);
      switch (escaped) {
        case 'n', 'l', 'r' -> text.append('\n');
        case 'N' -> text.append(nodeName);
        default -> text.append(escaped);
      }
    }
    return text.toString().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** The events of an edge's label, by their constraint. */
  static Map<Constraint, Set<String>> events(String label, Location place) {
    Map<Constraint, Set<String>> events = new LinkedHashMap<>();
    for (String line : lines(label, "")) {
      List<String> parts = Arrays.stream(line.split(";", -1)).map(String::strip).toList();
      List<String> names = splitAtCommas(parts.get(0));
      if (names.isEmpty()) {
        throw new InputException(place, "'" + line + "' names no event");
      }
      events
          .computeIfAbsent(constraint(parts, place), unused -> new LinkedHashSet<>())
          .addAll(names);
    }
    return events;
  }

  /** A comma inside brackets, as in {@code move(1,2)}, is part of the name. */
  private static List<String> splitAtCommas(String text) {
    List<String> names = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == ',' && depth <= 0)) {
        names.add(text.substring(start, i).strip());
        start = i + 1;
      } else if ("([{".indexOf(text.charAt(i)) >= 0) {
        depth++;
      } else if (")]}".indexOf(text.charAt(i)) >= 0) {
        depth--;
      }
    }
    names.removeIf(String::isEmpty);
    return names;
  }

  private static Constraint constraint(List<String> parts, Location place) {
    Condition guard = Condition.ALWAYS;
    List<String> resets = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      Matcher reset = RESET.matcher(part);
      if (reset.matches()) {
        resets.add(reset.group(1));
      } else if (!part.isEmpty()) {
        String problem = "malformed constraint on the event '" + parts.get(0) + "': ";
        if (!guard.isAlways()) {
          throw new InputException(place, problem + "it has two guards; join them with &&");
        }
        guard =
            condition(part)
                .orElseThrow(
                    () ->
                        new InputException(
                            place,
                            problem
                                + "'"
                                + part
                                + "' is neither a guard such as 'clk < 5ms' nor 'reset(clk)'"));
      }
    }
    return new Constraint(guard, resets);
  }

  /** The guard or invariant that a text spells, if it is one. */
  static Optional<Condition> condition(String text) {
    List<List<Comparison>> alternatives = new ArrayList<>();
    for (String alternative : text.split("\\|\\|", -1)) {
      List<Comparison> all = new ArrayList<>();
      for (String comparison : alternative.split("&&", -1)) {
        Matcher parts = COMPARISON.matcher(comparison.strip());
        if (!parts.matches()) {
          return Optional.empty();
        }
        String value =
            parts.group(3) == null
                ? parts.group(5)
                : parts.group(3) + Objects.toString(parts.group(4), "");
        all.add(
            new Comparison(
                parts.group(1), Comparison.Operator.of(parts.group(2)).orElseThrow(), value));
      }
      alternatives.add(all);
    }
    return Optional.of(new Condition(alternatives));
  }
}
