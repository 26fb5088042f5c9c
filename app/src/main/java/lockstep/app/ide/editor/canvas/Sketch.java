package lockstep.app.ide.editor.canvas;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.ide.drawing.Camera;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.edit.EventEdits;
import lockstep.model.internal.edit.GraphEdits;
import org.jspecify.annotations.Nullable;

/** The automaton on the canvas, the draft that a gesture shows, and the way back into the model. */
final class Sketch {
  /** Above this many states and edges, arranging takes long enough to need the background. */
  private static final int LARGE = 250;

  private static final double MARGIN = 30;

  private final Workspace workspace;
  private final DrawingPane pane;
  private final Camera camera;
  private final Tasks.Slot arranging;
  private final ReadOnlyObjectWrapper<Optional<Diagram>> settled =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /**
   * By automaton, the positions that it came with if those had to be spread. All others are the
   * user's own work, and are shown as they are.
   */
  private final Map<String, Set<Point>> cramped = new HashMap<>();

  private List<Object> source = List.of();
  private String shownName = "";
  private @Nullable Diagram draft;

  Sketch(Workspace workspace, DrawingPane pane) {
    this.workspace = workspace;
    this.pane = pane;
    camera =
        new Camera(
            pane,
            () ->
                shown()
                    .filter(diagram -> !diagram.states().isEmpty())
                    .map(diagram -> diagram.bounds().grown(MARGIN))
                    .orElse(
                        new Rect(
                            0, 0, Math.max(1, pane.getWidth()), Math.max(1, pane.getHeight()))));
    arranging = workspace.tasks().slot();
    workspace
        .documentProperty()
        .addListener(
            (property, before, now) -> {
              cramped.clear();
              shownName = "";
            });
    workspace.modelProperty().addListener((property, before, now) -> follow());
    workspace.selectionProperty().addListener((property, before, now) -> follow());
    workspace.pageProperty().addListener((property, before, now) -> follow());
  }

  Workspace workspace() {
    return workspace;
  }

  Camera camera() {
    return camera;
  }

  /** The diagram of the model as it is; empty if there is none, or none yet. */
  ReadOnlyObjectProperty<Optional<Diagram>> settledProperty() {
    return settled.getReadOnlyProperty();
  }

  Diagram diagram() {
    return settled.get().orElseThrow();
  }

  /**
   * With every state where it is drawn, so that an edit of it pins what was placed automatically.
   */
  Automaton automaton() {
    return diagram().automaton();
  }

  /** The draft if there is one, or else the settled diagram. */
  Optional<Diagram> shown() {
    return draft != null ? Optional.of(draft) : settled.get();
  }

  /** Shows what a gesture would give, with no change to the model. */
  Diagram preview(Automaton changed) {
    camera.hold();
    draft = diagram().dragged(changed);
    pane.repaint();
    return draft;
  }

  void dropDraft() {
    draft = null;
    pane.repaint();
  }

  /** Makes one undoable step, and makes events of the labels that are new. */
  boolean commit(String name, Automaton changed) {
    dropDraft();
    if (changed.equals(automaton())) {
      return true;
    }
    List<String> created = EventEdits.unknown(workspace.model(), changed.labels());
    boolean done = workspace.edit(name, model -> AutomatonEdits.replace(model, changed));
    if (done && !created.isEmpty()) {
      workspace
          .notices()
          .tell(
              (created.size() == 1 ? "New event: " : "New events: ") + String.join(", ", created));
    }
    return done;
  }

  void removeSelection(String editName) {
    commit(editName, GraphEdits.remove(automaton(), selectedStates(), selectedEdges()));
  }

  Set<String> selectedStates() {
    return workspace.selection().states();
  }

  Set<Integer> selectedEdges() {
    return workspace.selection().edges();
  }

  Set<Part> selected() {
    Set<Part> parts = new HashSet<>();
    selectedStates().forEach(state -> parts.add(new Part.OfState(state)));
    selectedEdges().forEach(edge -> parts.add(new Part.OfEdge(edge)));
    return parts;
  }

  /** The edge, if it is all that is selected. */
  OptionalInt soleEdge() {
    return selectedStates().isEmpty() && selectedEdges().size() == 1
        ? OptionalInt.of(selectedEdges().iterator().next())
        : OptionalInt.empty();
  }

  void select(Collection<? extends Part> parts) {
    Set<String> states = new HashSet<>();
    Set<Integer> edges = new HashSet<>();
    for (Part part : parts) {
      if (part instanceof Part.OfState state) {
        states.add(state.name());
      } else if (part.whole() instanceof Part.OfEdge edge) {
        edges.add(edge.index());
      }
    }
    workspace.select(workspace.selection().withParts(states, edges));
  }

  /** A distance on the screen as one on the drawing. */
  double pixels(double count) {
    return count / camera.viewport().zoom();
  }

  /** Brings the diagram in step with the model and the selection. */
  void follow() {
    Model model = workspace.model();
    Automaton automaton = workspace.selectedAutomaton().filter(Diagram::canDraw).orElse(null);
    List<Object> wanted =
        automaton == null ? List.of() : List.of(automaton, model.events(), model.groups());
    if (wanted.equals(source) || workspace.pageProperty().get() != Page.EDIT) {
      return;
    }
    source = wanted;
    arranging.cancel();
    if (automaton == null) {
      show(Optional.empty());
      return;
    }
    Set<Point> positions = positions(automaton);
    Set<Point> spread = cramped.get(automaton.name());
    if (spread != null && !spread.containsAll(positions)) {
      show(Optional.of(Diagram.asPlaced(model, automaton)));
      return;
    }
    Consumer<Diagram> take =
        diagram -> {
          cramped.putIfAbsent(
              automaton.name(),
              positions(diagram.automaton()).containsAll(positions) ? Set.of() : positions);
          show(Optional.of(diagram));
        };
    if (automaton.states().size() + automaton.edges().size() <= LARGE) {
      take.accept(Diagram.of(model, automaton));
    } else {
      show(Optional.empty());
      arranging.run(
          "Arranging " + automaton.name(), progress -> Diagram.of(model, automaton), take);
    }
  }

  private void show(Optional<Diagram> diagram) {
    String name = diagram.map(shown -> shown.automaton().name()).orElse(shownName);
    boolean same = name.equals(shownName);
    if (same && settled.get().isPresent() && pane.getWidth() > 0) {
      camera.hold();
    }
    draft = null;
    shownName = name;
    settled.set(diagram);
    if (!same) {
      camera.fit();
    } else if (diagram.isPresent()) {
      camera.keepUp();
    }
    pane.repaint();
  }

  private static Set<Point> positions(Automaton automaton) {
    return automaton.states().stream()
        .flatMap(state -> Stream.ofNullable(state.position()))
        .collect(Collectors.toSet());
  }
}
