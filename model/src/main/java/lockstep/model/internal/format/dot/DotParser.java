package lockstep.model.internal.format.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.format.dot.DotGraph.Arrow;
import lockstep.model.internal.format.dot.DotGraph.Node;
import lockstep.model.internal.format.dot.DotGraph.Setting;
import lockstep.model.internal.format.dot.DotLexer.Lexeme;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/** The DOT grammar. As in Graphviz, a default reaches only the nodes that are new after it. */
final class DotParser {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_PARTS = 2_000_000;

  private final DotLexer lexer;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<List<String>, Arrow> strictArrows = new HashMap<>();

  private final Map<String, Block> subgraphs = new HashMap<>();
  private int parts;
  private long attributeText;
  private boolean strict;
  private Lexeme next;

  /** The graph or a subgraph: its defaults, and the nodes that it mentions. */
  private record Block(Map<String, Setting> node, Map<String, Setting> edge, Set<String> members) {
    Block inner() {
      return new Block(new HashMap<>(node), new HashMap<>(edge), new LinkedHashSet<>());
    }
  }

  private DotParser(Source source) {
    lexer = new DotLexer(source);
    next = lexer.next();
  }

  static DotGraph parse(Source source) {
    return new DotParser(source).graph();
  }

  private DotGraph graph() {
    strict = accept("strict");
    if (next.is("graph")) {
      throw new InputException(
          next.place(), "an automaton's edges have a direction: write 'digraph'");
    }
    expect("digraph");
    if (next.isName()) {
      name();
    }
    statements(new Block(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>()), 0);
    accept(";");
    if (next.is("digraph") || next.is("strict")) {
      throw new InputException(
          next.place(), "a second graph starts here; give each automaton a file of its own");
    }
    if (next.kind() != DotLexer.Kind.END) {
      throw unexpected("the end of the file");
    }
    return new DotGraph(nodes, arrows);
  }

  private void statements(Block block, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          next.place(), "subgraphs are nested deeper than the limit of " + MAX_DEPTH);
    }
    expect("{");
    while (!accept("}")) {
      if (accept("node")) {
        block.node().putAll(attributes());
      } else if (accept("edge")) {
        block.edge().putAll(attributes());
      } else if (accept("graph")) {
        attributes();
      } else if (!accept(";")) {
        nodesOrEdges(block, depth);
      }
    }
  }

  private void nodesOrEdges(Block block, int depth) {
    Location place = next.place();
    List<List<String>> chain = new ArrayList<>();
    boolean isNode = !startsSubgraph();
    if (!isNode) {
      chain.add(subgraph(block, depth));
    } else if (next.isName()) {
      String first = name();
      if (accept("=")) {
        name();
        return;
      }
      chain.add(nodeList(first, place, block));
    } else {
      throw unexpected("a node, an edge or '}'");
    }
    while (accept("->")) {
      chain.add(startsSubgraph() ? subgraph(block, depth) : nodeList(name(), place, block));
    }
    Map<String, Setting> given = attributes();
    if (isNode && chain.size() == 1) {
      for (String id : chain.get(0)) {
        Map<String, Setting> attributes = mention(id, place, block).attributes();
        attributes.putAll(given);
        Setting shape = block.node().get("shape");
        if (shape != null && given.isEmpty() && !shape.equals(attributes.get("shape"))) {
          attributes.put(DotGraph.LATE_SHAPE, new Setting(shape.text(), place));
        }
      }
    }
    for (int i = 1; i < chain.size(); i++) {
      for (String from : chain.get(i - 1)) {
        for (String to : chain.get(i)) {
          var all = new HashMap<>(block.edge());
          all.putAll(given);
          add(new Arrow(from, to, Map.copyOf(all), place));
        }
      }
    }
  }

  private void add(Arrow arrow) {
    grow(arrow.attributes(), arrow.place());
    Arrow earlier =
        strict ? strictArrows.putIfAbsent(List.of(arrow.from(), arrow.to()), arrow) : null;
    if (earlier == null) {
      arrows.add(arrow);
    } else if (!arrow.label().isEmpty() && !arrow.label().equals(earlier.label())) {
      throw new InputException(
          arrow.place(),
          "a strict graph draws one edge from '%s' to '%s', but line %d gives it another label; join the labels or remove 'strict'"
              .formatted(arrow.from(), arrow.to(), earlier.place().line()));
    }
  }

  /** Counts a node or an edge, since defaults and subgraphs let a short file draw a great many. */
  private void grow(Map<String, Setting> attributes, Location place) {
    attributeText +=
        attributes.values().stream().mapToLong(setting -> setting.text().length()).sum();
    if (++parts > MAX_PARTS || attributeText > Source.MAX_BYTES) {
      throw new InputException(
          place,
          "the graph is larger than the limit of %s and edges, or %d MiB of labels"
              .formatted(Wording.count(MAX_PARTS, "node"), Source.MAX_BYTES >> 20));
    }
  }

  private boolean startsSubgraph() {
    return next.is("{") || next.is("subgraph");
  }

  private List<String> subgraph(Block outer, int depth) {
    Location place = next.place();
    Block block =
        accept("subgraph") && next.isName()
            ? subgraphs.computeIfAbsent(name(), unused -> outer.inner())
            : outer.inner();
    // A subgraph that is opened again brings its earlier nodes along.
    block.members().forEach(unused -> grow(Map.of(), place));
    statements(block, depth + 1);
    outer.members().addAll(block.members());
    return List.copyOf(block.members());
  }

  private List<String> nodeList(String first, Location place, Block block) {
    List<String> ids = new ArrayList<>();
    for (String id = first; ; id = name()) {
      ids.add(mention(id, place, block).id());
      while (accept(":")) {
        name(); // A port only says where the edge touches the node.
      }
      if (!accept(",")) {
        return ids;
      }
    }
  }

  private Node mention(String id, Location place, Block block) {
    block.members().add(id);
    if (!nodes.containsKey(id)) {
      grow(block.node(), place);
    }
    return nodes.computeIfAbsent(id, unused -> new Node(id, new HashMap<>(block.node()), place));
  }

  private Map<String, Setting> attributes() {
    Map<String, Setting> attributes = new HashMap<>();
    while (accept("[")) {
      while (!accept("]")) {
        Location place = next.place();
        String key = name().toLowerCase(Locale.ROOT);
        expect("=");
        String value = name();
        if (DotGraph.MEANINGFUL.contains(key)) {
          attributes.put(key, new Setting(value, place));
        }
        if (!accept(",")) {
          accept(";");
        }
      }
    }
    return attributes;
  }

  private String name() {
    var text = new StringBuilder();
    do {
      if (!next.isName()) {
        throw unexpected("a name or a quoted text");
      }
      text.append(next.text());
      next = lexer.next();
    } while (accept("+"));
    return text.toString();
  }

  private boolean accept(String expected) {
    boolean found = next.is(expected);
    if (found) {
      next = lexer.next();
    }
    return found;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  private InputException unexpected(String expected) {
    String found =
        next.kind() == DotLexer.Kind.END ? "the end of the file" : "'" + next.text() + "'";
    return new InputException(next.place(), "expected " + expected + ", but found " + found);
  }
}
