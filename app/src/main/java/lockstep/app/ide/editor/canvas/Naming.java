package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.StateShape;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.editor.fields.NameList;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.edit.GraphEdits;
import lockstep.model.internal.support.InputException;

/** The gestures that end in typing. However many fields one takes, it is one edit. */
final class Naming {
  private static final String EVENTS_HINT =
      "Type events, parted by commas · Tab completes · * matches many · Enter ends";

  private static final double LABEL_ROOM = 40;

  private final Sketch sketch;
  private final InlineField inline;

  Naming(Sketch sketch, InlineField inline) {
    this.sketch = sketch;
    this.inline = inline;
  }

  boolean isOpen() {
    return !inline.hintProperty().get().isEmpty();
  }

  void addState(Point position) {
    nameNewState(
        position,
        (draft, name) -> draft,
        (named, name) -> {
          if (sketch.commit("Add state", named)) {
            sketch.select(List.of(new Part.OfState(name)));
          }
        });
  }

  void addStateWithEdge(String from, Point position) {
    nameNewState(
        position,
        (draft, name) -> GraphEdits.addEdge(draft, Edge.of(from, name)),
        (named, name) -> addEdge(named, from, name));
  }

  /** Asks where an edge goes, which may be a new state, and then for its events. */
  void addEdgeByName(String from) {
    Automaton automaton = sketch.automaton();
    var field = new NamesField("state", () -> List.copyOf(GraphEdits.stateNames(automaton)));
    field.setPromptText("to which state?");
    inline.open(
        field,
        automaton,
        diagram -> diagram.state(from).orElseThrow().centre().plus(0, 48),
        "Type the state that the edge leads to, old or new · Tab completes · Enter goes on",
        () -> {
          List<String> names = field.names();
          if (names.size() > 1) {
            throw new InputException(
                "an edge leads to one state; put a name with spaces in quotes");
          }
          names.forEach(
              to ->
                  addEdge(
                      automaton.state(to).isPresent() ? automaton : withPlacedState(from, to),
                      from,
                      to));
        });
  }

  private Automaton withPlacedState(String neighbour, String name) {
    Automaton joined =
        GraphEdits.addEdge(
            GraphEdits.addState(sketch.automaton(), name, null), Edge.of(neighbour, name));
    return Diagram.asPlaced(sketch.workspace().model(), joined).automaton();
  }

  /** New events join the edge that is there, if it has nothing but events. */
  void addEdge(Automaton base, String from, String to) {
    OptionalInt existing = GraphEdits.plainEdge(base, from, to);
    Automaton draft = existing.isPresent() ? base : GraphEdits.addEdge(base, Edge.of(from, to));
    typeEvents("Draw edge", draft, existing.orElse(base.edges().size()), new Part.OfState(to));
  }

  /** Opens a part's text: a state's name, an edge's events, or the blocked events. */
  void edit(Part part) {
    Automaton automaton = sketch.automaton();
    if (part instanceof Part.OfState state) {
      typeName(
          automaton,
          state.name(),
          name -> {
            if (sketch.commit(
                "Rename state", GraphEdits.renameState(automaton, state.name(), name))) {
              sketch.select(List.of(new Part.OfState(name)));
            }
          });
    } else if (part.whole() instanceof Part.OfEdge edge) {
      typeEvents("Change events", automaton, edge.index(), edge);
    } else {
      typeList(
          automaton,
          automaton.extraLabels(),
          diagram -> new Vec(diagram.bounds().centre().x(), diagram.bounds().bottom() - 32),
          labels -> sketch.commit("Change alphabet", automaton.withExtraLabels(labels)));
    }
  }

  private void nameNewState(
      Point position,
      BiFunction<Automaton, String, Automaton> decorate,
      BiConsumer<Automaton, String> then) {
    Automaton before = sketch.automaton();
    String offered = GraphEdits.freeStateName(before);
    typeName(
        decorate.apply(GraphEdits.addState(before, offered, position), offered),
        offered,
        name -> then.accept(GraphEdits.addState(before, name, position), name));
  }

  private void typeName(Automaton draft, String state, Consumer<String> then) {
    var field = new TextField(state);
    field.setAlignment(Pos.CENTER);
    inline.open(
        field,
        draft,
        diagram -> diagram.state(state).orElseThrow().centre(),
        "Type the state's name · Enter ends · Esc cancels",
        () -> then.accept(field.getText().isBlank() ? state : field.getText().strip()));
    field.selectAll();
  }

  private void typeEvents(String editName, Automaton draft, int index, Part selectedAfter) {
    typeList(
        draft,
        draft.edges().get(index).labels(),
        diagram -> fieldPlace(diagram.edges().get(index)),
        labels -> {
          Automaton labelled =
              GraphEdits.changeEdges(draft, Set.of(index), edge -> edge.withLabels(labels));
          if (sketch.commit(editName, withRoomForLabel(labelled, index))) {
            sketch.select(List.of(selectedAfter));
          }
        });
  }

  /** Over the label if there is one, and otherwise where it hides neither state. */
  private Vec fieldPlace(EdgeShape shape) {
    return shape.edge().isLoop() || !shape.edge().labels().isEmpty()
        ? shape.label().centre()
        : shape.curve().middle().plus(0, 30 + sketch.pixels(20));
  }

  /**
   * A state that was just made was dropped before its name and label were known, so it gives way.
   */
  private Automaton withRoomForLabel(Automaton automaton, int index) {
    Edge edge = automaton.edges().get(index);
    if (sketch.automaton().state(edge.to()).isPresent()) {
      return automaton;
    }
    Diagram diagram = sketch.diagram().dragged(automaton);
    EdgeShape shape = diagram.edges().get(index);
    StateShape added = diagram.state(edge.to()).orElseThrow();
    Vec direction = added.centre().minus(diagram.state(edge.from()).orElseThrow().centre()).unit();
    double needed =
        Math.abs(direction.x()) * shape.label().width()
            + Math.abs(direction.y()) * shape.label().height()
            + LABEL_ROOM;
    Vec push =
        direction.times(
            Math.max(0, Math.ceil((needed - shape.curve().length()) / Snap.GRID) * Snap.GRID));
    Rect there = added.outline().box().centredOn(added.centre().plus(push));
    return sketch.diagram().roomNear(there, Snap.GRID).equals(there)
        ? GraphEdits.move(automaton, Set.of(edge.to()), push.rounded())
        : automaton;
  }

  private void typeList(
      Automaton draft,
      List<String> labels,
      Function<Diagram, Vec> place,
      Consumer<List<String>> then) {
    NamesField field = NamesField.ofEvents(sketch.workspace());
    field.setText(labels.isEmpty() ? "" : NameList.format(labels) + ", ");
    inline.open(field, draft, place, EVENTS_HINT, () -> then.accept(field.names()));
    field.end();
  }
}
