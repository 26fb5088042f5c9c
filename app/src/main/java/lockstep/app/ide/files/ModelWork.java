package lockstep.app.ide.files;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import lockstep.app.document.Document;
import lockstep.app.document.Recovery;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Source;

/** The open model, as autosave sees it. */
public record ModelWork(Workspace workspace) implements Autosave.Work {
  @Override
  public List<ObservableValue<?>> changes() {
    return List.of(workspace.revisionProperty(), workspace.modifiedProperty());
  }

  @Override
  public Source source() {
    return workspace.document().source();
  }

  @Override
  public Optional<String> unsavedText() {
    Document document = workspace.document();
    return document.isModified() ? Optional.of(document.current().text()) : Optional.empty();
  }

  @Override
  public void restore(Recovery.Draft draft, Runnable done) {
    workspace.request(
        new Request.OpenModel(
            draft::restore,
            () -> {
              workspace.show(Page.EDIT);
              done.run();
            }));
  }
}
