package lockstep.app.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.app.diagram.TextBlock.Row;
import lockstep.app.diagram.paint.Face;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/**
 * The words on a diagram: groups are bold, uncontrollable events italic, and long lists may fold.
 */
final class Lettering {
  private static final int FOLD_ABOVE = 5;
  private static final int KEPT_WHEN_FOLDED = 3;
  private static final double NAME_WIDTH = 230;
  private static final double LABEL_WIDTH = 300;
  private static final double ASIDE_WIDTH = 210;
  private static final double LIST_WIDTH = 440;
  private static final int LONGEST_COLUMN = 24;
  private static final int LONGEST_CARD = 9;

  private final Labels labels;
  private final Set<String> uncontrollable;
  private final boolean folding;

  Lettering(Model model, boolean folding) {
    this.labels = model.labels();
    this.uncontrollable =
        model.events().stream()
            .filter(event -> !event.controllable())
            .map(Event::name)
            .collect(Collectors.toSet());
    this.folding = folding;
  }

  static TextBlock of(State state) {
    List<Row> rows =
        new ArrayList<>(TextBlock.wrapped(state.name(), Face.STATE, false, NAME_WIDTH));
    if (!state.invariant().isAlways()) {
      rows.addAll(TextBlock.wrapped(state.invariant().toString(), Face.SMALL, true, NAME_WIDTH));
    }
    return TextBlock.of(rows);
  }

  TextBlock of(Edge edge) {
    List<Row> rows = new ArrayList<>();
    if (edge.labels().isEmpty()) {
      rows.add(new Row("no event", Face.ITALIC, true));
    } else if (folding && edge.labels().size() > FOLD_ABOVE) {
      rows.addAll(list(edge.labels().subList(0, KEPT_WHEN_FOLDED)));
      rows.add(new Row("+" + (edge.labels().size() - KEPT_WHEN_FOLDED), Face.STRONG, true));
    } else {
      rows.addAll(list(edge.labels()));
    }
    return withAsides(rows, edge);
  }

  /** The whole label with its groups spelled out, if that says more than {@link #of(Edge)}. */
  Optional<TextBlock> unfolded(Edge edge) {
    List<String> events = labels.events(edge.labels());
    boolean hidesSome =
        (folding && edge.labels().size() > FOLD_ABOVE)
            || edge.labels().stream().anyMatch(labels::isGroup);
    return hidesSome
        ? Optional.of(
            withAsides(
                new ArrayList<>(events.size() > LONGEST_CARD ? runningText(events) : list(events)),
                edge))
        : Optional.empty();
  }

  /** The note about events that the automaton never allows, if there are any. */
  Optional<TextBlock> blocked(Automaton automaton, boolean whole) {
    List<String> events = labels.blocked(automaton);
    if (events.isEmpty()) {
      return Optional.empty();
    }
    int shown = folding && !whole && events.size() > FOLD_ABOVE ? KEPT_WHEN_FOLDED : events.size();
    String names =
        String.join(", ", events.subList(0, shown))
            + (shown < events.size() ? ", +" + (events.size() - shown) : "");
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("Always blocked: in the alphabet, but on no edge", Face.SMALL, true));
    rows.addAll(TextBlock.wrapped(names, Face.STRONG, false, LIST_WIDTH));
    return Optional.of(TextBlock.of(rows));
  }

  private List<Row> list(List<String> names) {
    if (names.size() > LONGEST_COLUMN) {
      return runningText(names);
    }
    return names.stream()
        .flatMap(name -> TextBlock.wrapped(name, face(name), false, LABEL_WIDTH).stream())
        .toList();
  }

  private static List<Row> runningText(List<String> names) {
    return TextBlock.wrapped(String.join(", ", names), Face.LABEL, false, LIST_WIDTH);
  }

  private Face face(String name) {
    if (labels.isGroup(name)) {
      return Face.STRONG;
    }
    return uncontrollable.contains(name) ? Face.ITALIC : Face.LABEL;
  }

  private static TextBlock withAsides(List<Row> rows, Edge edge) {
    Stream.of(
            edge.guard().isAlways() ? "" : "[" + edge.guard() + "]",
            edge.resets().isEmpty() ? "" : "reset " + String.join(", ", edge.resets()),
            Face.SMALL.width(edge.caption()) > ASIDE_WIDTH
                ? edge.caption().replace("] ", "]\n")
                : edge.caption())
        .filter(aside -> !aside.isBlank())
        .forEach(aside -> rows.addAll(TextBlock.wrapped(aside, Face.SMALL, true, ASIDE_WIDTH)));
    return TextBlock.of(rows);
  }
}
