package lockstep.app.ide.editor.commands;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lockstep.app.bundled.Bundled;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.simulator.internal.binding.BorrowedBinding;

/** The window's form of {@code --binding}: the model takes the binding of another. */
public final class BindingLoan {
  private BindingLoan() {}

  public static void ask(Workspace workspace) {
    var name = new TextField(workspace.document().source().baseName());
    Button browse =
        Controls.button(
            "Choose a file…",
            () ->
                workspace
                    .files()
                    .open("Take the binding of", "lks")
                    .ifPresent(file -> name.setText(file.toString())));
    HBox.setHgrow(name, Priority.ALWAYS);
    Label about =
        Controls.paragraph(
            "Name a bundled model, such as wwnr or preempt-rt, or an .lks file. Its binding replaces this model's.",
            "muted");
    about.setPrefWidth(460);
    Runnable take =
        () -> {
          Model bound =
              BorrowedBinding.attach(
                  workspace.model(), Bundled.MODELS.resolve(name.getText().strip()));
          workspace.edit("Take binding", unused -> bound);
        };
    workspace
        .dialogs()
        .show(
            "Take another model's binding",
            new VBox(8, about, new HBox(8, name, browse)),
            Choice.CANCEL,
            Choice.primary("Take", take));
  }
}
