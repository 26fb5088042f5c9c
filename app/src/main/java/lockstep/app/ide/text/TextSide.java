package lockstep.app.ide.text;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The text view and its switch. An error in the text brings it out. */
public final class TextSide {
  private final BooleanProperty shown;
  private final TextView text;
  private final Action toggle;

  public TextSide(Workspace workspace) {
    shown = new SimpleBooleanProperty(workspace.settings().flag("shown.text", false));
    shown.subscribe(value -> workspace.settings().put("shown.text", value));
    text = new TextView(workspace, shown);
    toggle =
        workspace
            .actions()
            .add(
                Action.of(
                        Action.MenuName.VIEW,
                        "panels",
                        "Show or hide the text",
                        () -> {
                          shown.set(!shown.get() || workspace.pageProperty().get() != Page.EDIT);
                          workspace.show(Page.EDIT);
                        })
                    .withIcon(Feather.CODE)
                    .withShortcut("Shortcut+T"));
    workspace
        .revisionProperty()
        .subscribe(revision -> shown.set(shown.get() || revision.error() != null));
    workspace.on(
        Request.ShowText.class,
        request -> {
          workspace.show(Page.EDIT);
          shown.set(true);
          text.goTo(request.line());
        });
  }

  public ReadOnlyBooleanProperty shownProperty() {
    return shown;
  }

  public Node view() {
    return text.view();
  }

  public Node button() {
    ToggleButton button = Controls.toggle(Feather.CODE, "Text", toggle.hint(), shown);
    button.setId("text-toggle");
    return button;
  }
}
