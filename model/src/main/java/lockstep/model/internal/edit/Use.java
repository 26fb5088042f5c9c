package lockstep.model.internal.edit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Group;
import lockstep.model.internal.automata.Model;

/**
 * Where one automaton uses an event or a group, by its own name or through a group.
 *
 * @param edges indexes into its edges; none if it is only in the alphabet, and so blocked
 */
public record Use(String automaton, Set<Integer> edges) {
  public static List<Use> all(Model model, String label) {
    Set<String> names = namesFor(model, label);
    return model.automata().stream()
        .filter(automaton -> !Collections.disjoint(automaton.labels(), names))
        .map(automaton -> new Use(automaton.name(), edges(automaton, names)))
        .toList();
  }

  /** The edges of one automaton that use it. */
  public static Set<Integer> edges(Model model, Automaton automaton, String label) {
    return edges(automaton, namesFor(model, label));
  }

  private static Set<Integer> edges(Automaton automaton, Set<String> names) {
    return IntStream.range(0, automaton.edges().size())
        .filter(i -> !Collections.disjoint(automaton.edges().get(i).labels(), names))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** The label itself, and every group that holds it. */
  private static Set<String> namesFor(Model model, String label) {
    Set<String> names = new HashSet<>(Set.of(label));
    for (Group group : model.groups()) {
      if (!Collections.disjoint(group.members(), names)) {
        names.add(group.name());
      }
    }
    return names;
  }
}
