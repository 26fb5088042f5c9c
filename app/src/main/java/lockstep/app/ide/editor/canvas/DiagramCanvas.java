package lockstep.app.ide.editor.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.EdgeShape;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.ide.drawing.Viewport;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.edit.Use;

/** The surface on which the selected automaton is shown and drawn. */
public final class DiagramCanvas extends DrawingPane {
  private static final double DOT_SPACING = 40;

  private final Workspace workspace;
  private final Sketch sketch;
  private final InlineField inline;
  private final Pointer pointer;
  private final CanvasActions actions;
  private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
  private Map<Part, Finding> findings = Map.of();
  private Highlights highlights = Highlights.NONE;
  private ContextMenu menu = new ContextMenu();

  /** Adds its actions to the workspace. */
  public DiagramCanvas(Workspace workspace) {
    this.workspace = workspace;
    setId("canvas");
    setFocusTraversable(true);
    sketch = new Sketch(workspace, this);
    inline = new InlineField(sketch, this);
    var naming = new Naming(sketch, inline);
    pointer = new Pointer(sketch, naming, this);
    actions = new CanvasActions(sketch, naming, pointer);
    sketch.camera().followWheel();
    EventDrop.install(sketch, pointer, this);
    addEventHandler(KeyEvent.KEY_PRESSED, new Keys(sketch, naming)::pressed);
    addEventFilter(MouseEvent.MOUSE_PRESSED, press -> menu.hide());
    setOnContextMenuRequested(this::showMenu);
    Stream.of(
            sketch.settledProperty(),
            workspace.selectionProperty(),
            workspace.check().verdictProperty())
        .forEach(source -> source.addListener((property, before, now) -> mark()));
    Stream.of(sketch.settledProperty(), workspace.selectionProperty())
        .forEach(source -> source.addListener((property, before, now) -> revealSelection()));
    Stream.of(pointer.hoveredProperty(), inline.hintProperty())
        .forEach(source -> source.addListener((property, before, now) -> advise()));
    sketch.follow();
  }

  /** The layer for typing in place, which must lie exactly over this. */
  public Node typingLayer() {
    return inline.layer();
  }

  public List<Node> tools() {
    return actions.tools();
  }

  /** Empty if there is no automaton, if it is too large, or while it is being arranged. */
  public ReadOnlyObjectProperty<Optional<Diagram>> diagramProperty() {
    return sketch.settledProperty();
  }

  /** What to type, or "" while no field is open. */
  public ReadOnlyStringProperty typingProperty() {
    return inline.hintProperty();
  }

  /** One line on what can be done next, or on what is wrong with the part under the pointer. */
  public ReadOnlyStringProperty hintProperty() {
    return hint.getReadOnlyProperty();
  }

  @Override
  public Viewport viewport() {
    return sketch.camera().viewport();
  }

  private void showMenu(ContextMenuEvent request) {
    menu.hide();
    menu = actions.menu(viewport().toDrawing(new Vec(request.getX(), request.getY())));
    menu.show(this, request.getScreenX(), request.getScreenY());
  }

  private void mark() {
    Model model = workspace.model();
    Set<Part> lit = sketch.selected();
    findings = Map.of();
    if (sketch.settledProperty().get().isPresent()) {
      Automaton automaton = sketch.automaton();
      findings =
          FindingMarks.of(model, automaton, workspace.check().verdictProperty().get().findings());
      String event = workspace.selection().event();
      if (event != null) {
        Use.edges(model, automaton, event).forEach(index -> lit.add(new Part.OfEdge(index)));
      }
      setAccessibleText("Drawing of " + automaton.name());
    }
    highlights =
        Highlights.NONE
            .selected(lit)
            .findings(
                findings.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey, mark -> FindingMarks.flag(mark.getValue()))));
    advise();
    repaint();
  }

  private void revealSelection() {
    if (getWidth() > 0 && sketch.selected().size() == 1 && pointer.location().isEmpty()) {
      sketch
          .shown()
          .ifPresent(
              diagram -> {
                sketch
                    .selectedStates()
                    .forEach(
                        name ->
                            diagram
                                .state(name)
                                .ifPresent(state -> sketch.camera().reveal(state.outline().box())));
                soleEdge(diagram).ifPresent(edge -> sketch.camera().reveal(edge.label()));
              });
    }
  }

  private Optional<EdgeShape> soleEdge(Diagram diagram) {
    return sketch.soleEdge().stream()
        .filter(index -> index < diagram.edges().size())
        .mapToObj(diagram.edges()::get)
        .findFirst();
  }

  private void advise() {
    Spot spot = pointer.hoveredProperty().get();
    Finding finding = spot.clicked().map(part -> findings.get(part.whole())).orElse(null);
    String typing = inline.hintProperty().get();
    hint.set(
        !typing.isEmpty()
            ? typing
            : finding != null && !(spot instanceof Spot.Rim) ? finding.message() : advice(spot));
  }

  private String advice(Spot spot) {
    Part part = spot.clicked().orElse(null);
    if (spot instanceof Spot.Rim) {
      return "Drag to a state for an edge, back here for a loop, or to empty space for a new state";
    } else if (spot instanceof Spot.End) {
      return "Drag this end to another state";
    } else if (part instanceof Part.Blocked) {
      return "These events can never happen. Draw an edge for them, or double-click to take them out";
    } else if (part instanceof Part.OfState
        || (part == null && !sketch.selectedStates().isEmpty())) {
      return "I initial · M marked · F forbidden · E edge · L loop · double-click renames";
    } else if (part != null || !sketch.selectedEdges().isEmpty()) {
      return "Drag the edge to bend it, or its label to move it · double-click changes its events";
    }
    return "Double-click adds a state · drag from a state's rim for an edge · wheel zooms";
  }

  @Override
  protected void paint(Painter painter) {
    Colours colours = colours();
    Spot spot = pointer.hoveredProperty().get();
    sketch
        .shown()
        .ifPresent(
            diagram -> {
              paintDots(painter, colours);
              pointer.tool().ifPresent(tool -> tool.paintGuides(painter, colours));
              diagram.paint(painter, colours, highlights.hovered(spot.clicked().orElse(null)));
              soleEdge(diagram)
                  .ifPresent(
                      edge ->
                          Stream.of(edge.curve().start(), edge.curve().end())
                              .forEach(end -> paintHandle(painter, end, 4)));
            });
    if (spot instanceof Spot.Rim rim) {
      paintHandle(painter, rim.point(), 6);
    }
    pointer.tool().ifPresent(tool -> tool.paint(painter, colours));
  }

  private void paintDots(Painter painter, Colours colours) {
    if (viewport().zoom() >= 0.7) {
      Rect area = sketch.camera().visible();
      Ink ink = colours.paper().towards(colours.line(), 0.3);
      double size = sketch.pixels(1.5);
      for (double x = Math.ceil(area.x() / DOT_SPACING) * DOT_SPACING;
          x < area.right();
          x += DOT_SPACING) {
        for (double y = Math.ceil(area.y() / DOT_SPACING) * DOT_SPACING;
            y < area.bottom();
            y += DOT_SPACING) {
          painter.fill(new Pill(Rect.around(new Vec(x, y), size, size), 0), ink);
        }
      }
    }
  }

  private void paintHandle(Painter painter, Vec centre, double pixels) {
    Pill handle = Pill.circle(centre, sketch.pixels(pixels));
    painter.fill(handle, colours().paper());
    painter.stroke(handle, Pen.solid(colours().accent(), sketch.pixels(2)));
  }
}
