package lockstep.app.ide.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Labels;
import org.jspecify.annotations.Nullable;

/** One automaton on the board, and what a moment means for it. */
final class Figure {
  private final Automaton automaton;
  private final Set<String> alphabet;
  private final List<List<String>> edgeEvents;

  Figure(Automaton automaton, Labels labels) {
    this.automaton = automaton;
    alphabet = Set.copyOf(labels.alphabet(automaton));
    edgeEvents = automaton.edges().stream().map(edge -> labels.events(edge.labels())).toList();
  }

  Automaton automaton() {
    return automaton;
  }

  String name() {
    return automaton.name();
  }

  boolean isInvolved(Moment moment) {
    return alphabet.contains(moment.event());
  }

  /** Whether the moment's event changes its state, or would. */
  boolean moves(Moment moment) {
    return edges(moment).anyMatch(edge -> !automaton.edges().get(edge).isLoop());
  }

  /** The lit states, and the refusal or the preview. */
  Highlights highlights(Moment moment, @Nullable Heat heat) {
    List<String> states = moment.statesOf(name());
    Highlights lit =
        states.size() == 1 ? Highlights.NONE.current(states) : Highlights.NONE.uncertain(states);
    if (moment.isRefusedBy(name())) {
      for (String state : moment.sourcesOf(name())) {
        lit = lit.refusing(state, moment.event());
      }
    } else if (moment.kind() == Moment.Kind.PREVIEWED) {
      lit =
          lit.previewed(
              edges(moment)
                  .boxed()
                  .flatMap(
                      edge ->
                          Stream.<Part>of(
                              new Part.OfEdge(edge),
                              new Part.OfState(automaton.edges().get(edge).to())))
                  .toList());
    }
    return heat == null ? lit : lit.heat(counts(heat));
  }

  /** The edge that was just taken, if it is known which. */
  OptionalInt takenEdge(Moment moment) {
    if (moment.kind() != Moment.Kind.TAKEN || moment.sourcesOf(name()).isEmpty()) {
      return OptionalInt.empty();
    }
    int[] taken =
        edges(moment)
            .filter(edge -> moment.statesOf(name()).contains(automaton.edges().get(edge).to()))
            .toArray();
    return taken.length == 1 ? OptionalInt.of(taken[0]) : OptionalInt.empty();
  }

  private IntStream edges(Moment moment) {
    List<String> sources = moment.sourcesOf(name());
    return IntStream.range(0, isInvolved(moment) ? edgeEvents.size() : 0)
        .filter(
            edge ->
                sources.contains(automaton.edges().get(edge).from())
                    && edgeEvents.get(edge).contains(moment.event()));
  }

  Map<Integer, Long> counts(Heat heat) {
    Map<Integer, Long> counts = new HashMap<>();
    for (int edge = 0; edge < edgeEvents.size(); edge++) {
      String from = automaton.edges().get(edge).from();
      counts.put(
          edge,
          edgeEvents.get(edge).stream().mapToLong(event -> heat.count(name(), from, event)).sum());
    }
    return counts;
  }
}
