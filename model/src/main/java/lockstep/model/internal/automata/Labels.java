package lockstep.model.internal.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves the labels of one model, which name events or groups, to events. */
public final class Labels {
  private final Map<String, List<String>> members = new HashMap<>();

  Labels(List<Group> groups) {
    groups.forEach(group -> members.put(group.name(), group.members()));
  }

  public boolean isGroup(String label) {
    return members.containsKey(label);
  }

  /**
   * The name that the user knows an event by. Expanding guards splits an event {@code e} into the
   * cases {@code e.1}, {@code e.2} and so on, and leaves a group {@code e} of them; this gives that
   * group for a case, and the event itself for any other.
   */
  public String whole(String event) {
    int dot = event.lastIndexOf('.');
    boolean numbered = dot > 0 && event.substring(dot + 1).matches("\\d+");
    return numbered && isGroup(event.substring(0, dot)) ? event.substring(0, dot) : event;
  }

  /** The events that the labels stand for, each once, in order of first mention. */
  public List<String> events(Collection<String> labels) {
    List<String> events = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(labels);
    while (!pending.isEmpty()) {
      String label = pending.pop();
      if (!seen.add(label)) {
        continue;
      }
      List<String> inside = members.get(label);
      if (inside == null) {
        events.add(label);
      } else {
        for (int i = inside.size() - 1; i >= 0; i--) {
          pending.push(inside.get(i));
        }
      }
    }
    return events;
  }

  /** The events that an automaton takes part in. */
  public List<String> alphabet(Automaton automaton) {
    return events(automaton.labels());
  }

  /** The events of an automaton's alphabet that are on no edge, and so can never happen. */
  public List<String> blocked(Automaton automaton) {
    Set<String> onEdges =
        new HashSet<>(
            events(automaton.edges().stream().flatMap(edge -> edge.labels().stream()).toList()));
    return events(automaton.extraLabels()).stream().filter(e -> !onEdges.contains(e)).toList();
  }
}
