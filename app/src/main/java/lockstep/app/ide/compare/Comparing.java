package lockstep.app.ide.compare;

import java.util.List;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Dialogs;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.Difference;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.kordamp.ikonli.feather.Feather;

/** The Compare actions. */
public final class Comparing {
  private record Outcome(Difference difference, List<String> notes) {}

  private final Workspace workspace;
  private final Tasks.Slot slot;

  private Comparing(Workspace workspace) {
    this.workspace = workspace;
    slot = workspace.tasks().slot();
    // An answer about a model that has since been edited would mislead.
    workspace.tablesProperty().subscribe(slot::cancel);
  }

  public static void install(Workspace workspace) {
    var comparing = new Comparing(workspace);
    workspace
        .actions()
        .add(
            action("Compare with the saved version", comparing::withSaved)
                .withIcon(Feather.GIT_PULL_REQUEST));
    workspace.actions().add(action("Compare with a file…", comparing::withFile));
  }

  private static Action action(String title, Runnable body) {
    return Action.of(Action.MenuName.MODEL, "compare", title, body);
  }

  private void withSaved() {
    compare(workspace.document().source(), "the saved version");
  }

  private void withFile() {
    workspace
        .files()
        .open("Compare with a file", ModelFiles.extensions().toArray(String[]::new))
        .ifPresent(file -> compare(Source.of(file), String.valueOf(file.getFileName())));
  }

  private void compare(Source source, String name) {
    if (workspace.document().current().error() != null) {
      throw new InputException("mend the model's text first: it has an error");
    }
    Model model = workspace.model();
    slot.run(
        "Comparing",
        progress -> {
          Model other = ModelFiles.read(source).model();
          return new Outcome(
              Difference.between(model, other, CheckOptions.DEFAULT, progress),
              Difference.notes(model, other));
        },
        outcome -> show(outcome, name));
  }

  private void show(Outcome outcome, String name) {
    var view = new DifferenceView(outcome.difference(), name, outcome.notes());
    Dialogs.Sheet sheet = workspace.dialogs().show("Compared with " + name, view, Choice.CLOSE);
    view.setOnSimulate(
        trace -> {
          sheet.close();
          workspace.request(new Request.Simulate(trace, List.of()));
        });
  }
}
