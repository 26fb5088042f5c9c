package lockstep.app.ide.tree;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.Finding;

/** One row of the tree. */
sealed interface Entry {
  String name();

  record Section(String name, int count) implements Entry {}

  /** An automaton, with the gravest finding that names it. */
  record OfAutomaton(String name, boolean enabled, Optional<Finding.Severity> trouble)
      implements Entry {}

  /** An event or a group. */
  record OfLabel(String name, String description, boolean controllable, boolean group)
      implements Entry {}

  /** By the name of each section, its rows whose names hold every word of a filter. */
  static Map<String, List<Entry>> sections(Model model, List<Finding> findings, String filter) {
    Map<String, Finding.Severity> trouble = new HashMap<>();
    for (Finding finding : findings) {
      trouble.merge(
          finding.automaton(), finding.severity(), BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    Map<String, List<Entry>> sections = new LinkedHashMap<>();
    for (Automaton.Kind kind : Automaton.Kind.values()) {
      sections.put(
          kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT) + "s",
          model.automata().stream()
              .filter(automaton -> automaton.kind() == kind)
              .<Entry>map(
                  automaton ->
                      new OfAutomaton(
                          automaton.name(),
                          automaton.enabled(),
                          Optional.ofNullable(trouble.get(automaton.name()))))
              .toList());
    }
    sections.put(
        "Events",
        model.events().stream()
            .<Entry>map(
                event ->
                    new OfLabel(event.name(), event.description(), event.controllable(), false))
            .toList());
    sections.put(
        "Groups",
        model.groups().stream()
            .<Entry>map(
                group -> new OfLabel(group.name(), String.join(", ", group.members()), true, true))
            .toList());
    List<String> words = List.of(filter.toLowerCase(Locale.ROOT).split("\\s+"));
    sections.replaceAll(
        (name, rows) ->
            rows.stream()
                .filter(
                    row -> words.stream().allMatch(row.name().toLowerCase(Locale.ROOT)::contains))
                .toList());
    sections.values().removeIf(List::isEmpty);
    return sections;
  }
}
