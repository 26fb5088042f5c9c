package lockstep.app.ide.editor.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.StackPane;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.edit.GraphEdits;

/** Shows the form that suits the selection, and keeps it in step with the model. */
public final class PropertiesPanel {
  private final Workspace workspace;
  private final StackPane holder = new StackPane();
  private final ScrollPane view = Controls.styled(Controls.scrolling(holder), "panel");
  private Form form;
  private List<Object> subject = List.of();

  public PropertiesPanel(Workspace workspace) {
    this.workspace = workspace;
    form = new Form(workspace);
    view.setId("properties");
    Controls.withStyleSheet(view, PropertiesPanel.class, "properties.css");
    Stream.of(
            workspace.selectionProperty(),
            workspace.modelProperty(),
            workspace.check().verdictProperty())
        .forEach(source -> source.addListener((property, before, now) -> follow()));
    follow();
  }

  public Node view() {
    return view;
  }

  private void follow() {
    List<Object> wanted = List.of(workspace.selection(), workspace.document());
    if (!wanted.equals(subject)) {
      subject = wanted;
      if (view.getScene() != null
          && view.getScene().getFocusOwner() instanceof Control owner
          && form.view().equals(owner.getParent())) {
        // A rename replaces the form, and the keyboard should keep its place in it.
        String focused = "#" + owner.getId();
        Platform.runLater(
            () -> Optional.ofNullable(holder.lookup(focused)).ifPresent(Node::requestFocus));
      }
      form.view().setDisable(true);
      form = build(workspace.selection());
      holder.getChildren().setAll(form.view());
      view.setVvalue(0);
    }
    form.refresh();
  }

  private Form build(Selection selection) {
    var built = new Form(workspace);
    Automaton automaton = workspace.selectedAutomaton().orElse(null);
    if (selection.event() != null) {
      new ModelForms(workspace, built).label(selection.event());
    } else if (automaton == null) {
      new ModelForms(workspace, built).model();
    } else if (!selection.states().isEmpty()
        && GraphEdits.stateNames(automaton).containsAll(selection.states())) {
      new PartForms(workspace, built, automaton.name()).states(selection.states());
    } else if (selection.edges().size() == 1) {
      new PartForms(workspace, built, automaton.name()).edge(selection.edges().iterator().next());
    } else {
      new PartForms(workspace, built, automaton.name()).whole();
      built.add(new Separator());
      new ModelForms(workspace, built).model();
    }
    return built;
  }
}
