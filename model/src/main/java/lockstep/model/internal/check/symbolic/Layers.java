package lockstep.model.internal.check.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.check.search.Run;

/** The states by their distance from the start, worked out only as far as they are needed. */
final class Layers {
  private final Diagrams diagrams;
  private final Forest forest;
  private final List<Integer> layers = new ArrayList<>();
  private int seen;

  Layers(Diagrams diagrams, int start) {
    this.diagrams = diagrams;
    forest = diagrams.forest();
    layers.add(start);
    seen = start;
  }

  /** The distance to the nearest state of a set, some of which must be reachable. */
  int distanceTo(int set) {
    int distance = 0;
    while (!meets(distance, set)) {
      distance++;
    }
    return distance;
  }

  /**
   * Whether some of a set lies at a distance that is at most one more than any asked for so far.
   */
  boolean meets(int distance, int set) {
    return forest.intersection(layer(distance), set) != Forest.EMPTY;
  }

  /** The run to a set, some of which must be reachable. */
  Run runTo(int set) {
    int distance = distanceTo(set);
    int[] end = diagrams.least(forest.intersection(layer(distance), set));
    List<Integer> lastFirst = new ArrayList<>();
    int[] current = end;
    for (int before = distance - 1; before >= 0; before--) {
      int target = diagrams.only(current);
      for (Map.Entry<Integer, Relation> event :
          diagrams.reversedEvents().descendingMap().entrySet()) {
        int sources =
            forest.intersection(diagrams.backward().image(event.getValue(), target), layer(before));
        if (sources != Forest.EMPTY) {
          lastFirst.add(event.getKey());
          current = diagrams.least(sources);
          break;
        }
      }
    }
    return Run.backwards(lastFirst, end);
  }

  private int layer(int distance) {
    if (distance == layers.size()) {
      int next = forest.difference(diagrams.forward().step(layers.get(distance - 1)), seen);
      if (next == Forest.EMPTY) {
        throw new IllegalStateException("a reachable set lies in no layer");
      }
      layers.add(next);
      seen = forest.union(seen, next);
    }
    return layers.get(distance);
  }
}
