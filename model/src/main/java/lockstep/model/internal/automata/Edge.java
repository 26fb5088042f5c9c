package lockstep.model.internal.automata;

import java.util.List;

/**
 * One arrow, which is a transition for each event that its labels stand for.
 *
 * @param labels names of events or groups; empty while an edge is being drawn
 * @param guard what a hybrid automaton demands of its variables here; never chooses between edges
 * @param resets the variables that a hybrid automaton resets here
 * @param caption text shown under the labels, with no meaning for the behaviour
 */
public record Edge(
    String from,
    String to,
    List<String> labels,
    Condition guard,
    List<String> resets,
    String caption,
    Route route) {

  public Edge {
    labels = List.copyOf(labels);
    resets = List.copyOf(resets);
  }

  public static Edge of(String from, String to, String... labels) {
    return of(from, to, List.of(labels));
  }

  public static Edge of(String from, String to, List<String> labels) {
    return new Edge(from, to, labels, Condition.ALWAYS, List.of(), "", Route.AUTOMATIC);
  }

  public boolean isLoop() {
    return from.equals(to);
  }

  public Edge withEnds(String newFrom, String newTo) {
    return new Edge(newFrom, newTo, labels, guard, resets, caption, route);
  }

  public Edge withLabels(List<String> value) {
    return new Edge(from, to, value, guard, resets, caption, route);
  }

  public Edge withGuard(Condition value) {
    return new Edge(from, to, labels, value, resets, caption, route);
  }

  public Edge withResets(List<String> value) {
    return new Edge(from, to, labels, guard, value, caption, route);
  }

  public Edge withCaption(String value) {
    return new Edge(from, to, labels, guard, resets, value, route);
  }

  public Edge withRoute(Route value) {
    return new Edge(from, to, labels, guard, resets, caption, value);
  }
}
