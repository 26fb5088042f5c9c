package lockstep.app.ide.workspace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import org.jspecify.annotations.Nullable;

/**
 * What the user has picked.
 *
 * @param automata the first is the one that the editor shows, and whose states and edges are meant
 * @param edges positions in {@link Automaton#edges()}
 * @param event an event or a group
 */
public record Selection(
    List<String> automata, Set<String> states, Set<Integer> edges, @Nullable String event) {
  public static final Selection NONE = new Selection(List.of(), Set.of(), Set.of(), null);

  public Selection {
    automata = List.copyOf(automata);
    states = Set.copyOf(states);
    edges = Set.copyOf(edges);
  }

  public static Selection of(String automaton) {
    return new Selection(List.of(automaton), Set.of(), Set.of(), null);
  }

  public static Selection of(String automaton, String state) {
    return of(automaton).withParts(Set.of(state), Set.of());
  }

  public Optional<String> automaton() {
    return automata.stream().findFirst();
  }

  public Selection withParts(Set<String> newStates, Set<Integer> newEdges) {
    return new Selection(automata, newStates, newEdges, null);
  }

  public Selection withEvent(@Nullable String value) {
    return new Selection(automata, Set.of(), Set.of(), value);
  }

  /**
   * What is left of it after an edit. An automaton that is gone gives way to the one in its place.
   */
  Selection following(Model before, Model after) {
    List<String> kept =
        automata.stream().filter(name -> after.automaton(name).isPresent()).toList();
    if (kept.isEmpty()) {
      int place = automaton().flatMap(before::automaton).map(before.automata()::indexOf).orElse(0);
      return after.automata().isEmpty()
          ? NONE
          : of(after.automata().get(Math.min(place, after.automata().size() - 1)).name());
    }
    Automaton shown = after.automaton(kept.get(0)).orElseThrow();
    boolean sameEdges =
        before
            .automaton(shown.name())
            .filter(old -> old.edges().size() == shown.edges().size())
            .isPresent();
    return new Selection(
        kept,
        shown.states().stream()
            .map(State::name)
            .filter(states::contains)
            .collect(Collectors.toSet()),
        sameEdges && kept.get(0).equals(automata.get(0)) ? edges : Set.of(),
        event != null && (after.event(event).isPresent() || after.labels().isGroup(event))
            ? event
            : null);
  }
}
