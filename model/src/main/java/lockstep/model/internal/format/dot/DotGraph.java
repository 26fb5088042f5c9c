package lockstep.model.internal.format.dot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.support.Location;

/** A DOT graph with its subgraphs flattened and its default attributes applied. */
record DotGraph(Map<String, Node> nodes, List<Arrow> arrows) {
  /** The start of the name of the kernel's invisible node, which goes on with the initial state. */
  static final String INITIAL_PREFIX = "__init_";

  /** Our own attributes of an edge, which other tools pass over. */
  static final String VIA = "via";

  static final String LABEL_OFFSET = "labeloffset";

  /** No attribute of DOT: a default shape that came too late for a node, as it already existed. */
  static final String LATE_SHAPE = "late shape";

  /** The attributes that mean something to an automaton. No others are kept. */
  static final Set<String> MEANINGFUL =
      Set.of("label", "xlabel", "shape", "style", "peripheries", "pos", "dir", VIA, LABEL_OFFSET);

  /** An attribute's value, and where it was given. */
  record Setting(String text, Location place) {}

  /** What nodes and edges share. */
  sealed interface Part {
    Map<String, Setting> attributes();

    Location place();

    default String get(String attribute) {
      Setting setting = attributes().get(attribute);
      return setting == null ? "" : setting.text();
    }

    default Location placeOf(String attribute) {
      Setting setting = attributes().get(attribute);
      return setting == null ? place() : setting.place();
    }

    default boolean isInvisible() {
      return get("style").contains("invis");
    }
  }

  record Node(String id, Map<String, Setting> attributes, Location place) implements Part {
    String shape() {
      return get("shape").toLowerCase(Locale.ROOT);
    }
  }

  record Arrow(String from, String to, Map<String, Setting> attributes, Location place)
      implements Part {
    String label() {
      return get("label").isBlank() ? get("xlabel") : get("label");
    }
  }
}
