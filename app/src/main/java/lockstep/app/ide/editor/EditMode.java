package lockstep.app.ide.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import lockstep.app.diagram.Diagram;
import lockstep.app.ide.editor.canvas.DiagramCanvas;
import lockstep.app.ide.editor.commands.AutomatonCommands;
import lockstep.app.ide.editor.commands.BindingDialog;
import lockstep.app.ide.editor.commands.BindingLoan;
import lockstep.app.ide.editor.commands.EventCommands;
import lockstep.app.ide.editor.properties.PropertiesPanel;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import org.kordamp.ikonli.feather.Feather;

/** The Edit page. */
public final class EditMode implements Mode {
  private final Workspace workspace;
  private final DiagramCanvas canvas;
  private final AutomatonCommands automata;
  private final Label title = Controls.label("", Styles.TEXT_BOLD);
  private final StackPane notice = new StackPane();

  public EditMode(Workspace workspace) {
    this.workspace = workspace;
    canvas = new DiagramCanvas(workspace);
    automata = new AutomatonCommands(workspace);
    var events = new EventCommands(workspace);
    Stream.of(automata.creating(), events.creating(), automata.onSelection(), events.onSelection())
        .flatMap(List::stream)
        .forEach(workspace.actions()::add);
    workspace
        .actions()
        .add(
            Action.of(
                Action.MenuName.MODEL,
                "whole",
                "Edit the trace binding…",
                () -> new BindingDialog(workspace).show()));
    workspace
        .actions()
        .add(
            Action.of(
                Action.MenuName.MODEL,
                "whole",
                "Take another model's binding…",
                () -> BindingLoan.ask(workspace)));
  }

  @Override
  public Node centre() {

    Label hint = Controls.paragraph("", "canvas-hint");
    hint.setId("canvas-hint");
    hint.textProperty().bind(canvas.hintProperty());
    hint.visibleProperty().bind(canvas.diagramProperty().map(Optional::isPresent));
    hint.setMouseTransparent(true);
    StackPane.setAlignment(hint, Pos.BOTTOM_LEFT);
    notice.setPickOnBounds(false);
    Runnable follow =
        () -> {
          title.setText(
              workspace
                  .selectedAutomaton()
                  .map(shown -> shown.name() + (shown.enabled() ? "" : "  (switched off)"))
                  .orElse(""));
          notice.getChildren().setAll(advice().stream().toList());
        };
    Stream.of(
            canvas.diagramProperty(),
            canvas.typingProperty(),
            workspace.selectionProperty(),
            workspace.modelProperty())
        .forEach(source -> source.addListener((property, before, now) -> follow.run()));
    follow.run();
    var centre = new StackPane(canvas, hint, notice, canvas.typingLayer());
    centre.setMinSize(0, 0);
    return Controls.withStyleSheet(centre, EditMode.class, "editor.css");
  }

  /** What stands in for a drawing when there is none. */
  private Optional<Node> advice() {
    Automaton automaton = workspace.selectedAutomaton().orElse(null);
    if (automaton == null) {
      return Optional.of(
          Controls.placeholder(
              Feather.EDIT_3,
              "No automaton yet",
              "A generator says what can happen. A specification restricts it.",
              Controls.button(
                  "New specification", () -> automata.create(Automaton.Kind.SPECIFICATION)),
              Controls.button("New generator", () -> automata.create(Automaton.Kind.GENERATOR))));
    }
    if (!Diagram.canDraw(automaton)) {
      String size = Diagram.size(automaton);
      return Optional.of(
          Controls.placeholder(
              Feather.GRID,
              "Too large to draw",
              "It has "
                  + size
                  + ". It is still checked and simulated, and you can edit it as text."));
    }
    if (automaton.states().isEmpty() && canvas.typingProperty().get().isEmpty()) {
      Node empty =
          Controls.placeholder(
              Feather.PLUS_CIRCLE,
              "Double-click to add a state",
              "Then drag from its rim to draw an edge.");
      empty.setMouseTransparent(true);
      return Optional.of(empty);
    }
    return Optional.empty();
  }

  @Override
  public Optional<Node> side() {
    return Optional.of(new PropertiesPanel(workspace).view());
  }

  @Override
  public List<Node> tools() {
    return Stream.concat(canvas.tools().stream(), Stream.of(Controls.divider(), title)).toList();
  }
}
