package lockstep.model.internal.format.wmod;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.support.Wording;

/** The states of a graph, and the node groups that stand for several of them. */
final class Nodes {
  private static final int MAX_DEPTH = 100;

  private final Map<String, Element> byName = new LinkedHashMap<>();
  private final Map<String, Set<String>> within = new HashMap<>();
  private final Budget budget;

  Nodes(Element graph, Budget budget) {
    this.budget = budget;
    for (Element node : graph.inside("NodeList")) {
      budget.spend(1, node);
      if (byName.put(node.attribute("Name"), node) != null) {
        throw node.error("more than one state is named '" + node.attribute("Name") + "'");
      }
    }
  }

  Collection<Element> all() {
    return byName.values();
  }

  static boolean isState(Element node) {
    return node.tag().equals("SimpleNode");
  }

  /** The states that a name stands for, where {@code user} mentions it. */
  List<String> states(String name, Element user) {
    return isState(node(name, user))
        ? List.of(name)
        : within(name, user, 0).stream().filter(inner -> isState(node(inner, user))).toList();
  }

  /** The states and groups inside a group, at any depth; none for a state. */
  Set<String> within(String name, Element user) {
    return within(name, user, 0);
  }

  private Set<String> within(String name, Element user, int depth) {
    Set<String> known = within.get(name);
    if (known != null) {
      return known;
    }
    if (depth > MAX_DEPTH) {
      throw user.error(
          "the node group '"
              + name
              + "' holds itself, or is nested deeper than the limit of "
              + MAX_DEPTH);
    }
    Set<String> inside = new LinkedHashSet<>();
    for (Element reference : node(name, user).all("NodeRef")) {
      Set<String> deeper = within(reference.attribute("Name"), reference, depth + 1);
      budget.spend(deeper.size(), reference);
      inside.add(reference.attribute("Name"));
      inside.addAll(deeper);
    }
    within.put(name, inside);
    return inside;
  }

  private Element node(String name, Element user) {
    Element node = byName.get(name);
    if (node == null) {
      throw user.error(
          "no state is named '" + name + "'" + Wording.didYouMean(name, byName.keySet()));
    }
    return node;
  }
}
