package lockstep.model.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;

/** What every format must keep of an automaton, whatever the order and grouping of its edges. */
record Essence(List<List<Object>> states, Set<List<String>> transitions, Set<String> alphabet) {
  static List<Essence> of(Model model) {
    Labels labels = model.labels();
    return model.enabledAutomata().stream()
        .map(
            automaton ->
                new Essence(
                    automaton.states().stream()
                        .map(
                            state -> List.<Object>of(state.name(), state.initial(), state.marked()))
                        .toList(),
                    automaton.edges().stream()
                        .flatMap(
                            edge ->
                                labels.events(edge.labels()).stream()
                                    .map(event -> List.of(edge.from(), event, edge.to())))
                        .collect(Collectors.toSet()),
                    Set.copyOf(labels.alphabet(automaton))))
        .toList();
  }

  static Model after(String extension, Model model) {
    String name = "copy." + extension;
    return ModelFiles.read(
            Source.ofText(name, ModelFiles.export(model, Source.ofText(name, "")).text()))
        .model();
  }

  /** The positions and routes of all that has an event. */
  static List<Object> layout(Model model) {
    return model.automata().stream()
        .flatMap(
            automaton ->
                Stream.<Object>concat(
                    automaton.states().stream().map(state -> Optional.ofNullable(state.position())),
                    automaton.edges().stream()
                        .filter(edge -> !edge.labels().isEmpty())
                        .map(Edge::route)))
        .toList();
  }
}
