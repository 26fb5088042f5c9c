package lockstep.app.ide.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Actions;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Source;
import org.kordamp.ikonli.feather.Feather;

/** Opens models, traces, task sets and lessons, each in its page. */
public final class Opening {
  private static final List<String> FIRST_EXAMPLE = List.of("wip");

  private final Workspace workspace;
  private final Tasks.Slot loading;

  public Opening(Workspace workspace, Saving saving) {
    this.workspace = workspace;
    this.loading = workspace.tasks().slot();
    // The file is read first, so that one that cannot be opened costs no unsaved work.
    workspace.on(
        Request.OpenModel.class,
        request ->
            loading.run(
                "Opening",
                progress -> request.document().get(),
                document ->
                    saving.beforeDiscarding(
                        () -> {
                          workspace.notices().clear();
                          workspace.replaceDocument(document);
                          document.source().path().ifPresent(workspace.settings()::addRecent);
                          request.then().run();
                        })));
    workspace.on(Request.OpenFile.class, request -> openFile(request.file(), () -> {}));
    workspace.on(
        Request.OpenExample.class,
        request -> openExample(request.shelf(), request.example(), () -> {}));
  }

  public void addActions() {
    Actions actions = workspace.actions();
    actions.add(
        Action.of(
                Action.MenuName.FILE,
                "open",
                "New model",
                () -> workspace.request(Request.OpenModel.blank(workspace)))
            .withIcon(Feather.FILE_PLUS)
            .withShortcut("Shortcut+N"));
    actions.add(
        Action.of(
                Action.MenuName.FILE,
                "open",
                "Open…",
                () ->
                    workspace
                        .files()
                        .open("Open a model, a trace, a task set or a lesson")
                        .ifPresent(file -> openFile(file, () -> {})))
            .withIcon(Feather.FOLDER)
            .withShortcut("Shortcut+O"));
    actions.add(
        Action.of(
                Action.MenuName.FILE,
                "open",
                "Open trace…",
                () -> workspace.files().open("Open a trace").ifPresent(this::openTrace))
            .withIcon(Feather.ACTIVITY)
            .withShortcut("Shortcut+Shift+O"));
  }

  /** Opens files and examples, models first, and an example if there are none; then goes on. */
  public void openArguments(List<String> arguments, Runnable then) {
    openEach(
        (arguments.isEmpty() ? FIRST_EXAMPLE : arguments)
            .stream().sorted(Comparator.comparing(argument -> !isModel(argument))).iterator(),
        false,
        then);
  }

  private static boolean isModel(String argument) {
    return new File(argument).isFile()
        ? ModelFiles.extensions().contains(Source.of(Path.of(argument)).extension())
        : Bundled.MODELS.find(argument).isPresent();
  }

  private void openEach(Iterator<String> arguments, boolean modelChosen, Runnable then) {
    if (!arguments.hasNext()) {
      then.run();
      return;
    }
    String argument = arguments.next();
    Runnable rest = () -> openEach(arguments, modelChosen || isModel(argument), then);
    for (Bundled shelf : new File(argument).exists() ? new Bundled[0] : Bundled.values()) {
      Optional<Bundled.Example> example = shelf.find(argument);
      if (example.isPresent() && shelf == Bundled.TRACES && modelChosen) {
        showTrace(new OpenTrace(example.get().source(), example.get().pid()));
        rest.run();
        return;
      } else if (example.isPresent()) {
        openExample(shelf, example.get(), rest);
        return;
      }
    }
    openFile(Path.of(argument), rest);
  }

  private void openFile(Path file, Runnable then) {
    Source source = Source.of(file);
    if (ModelFiles.extensions().contains(source.extension())) {
      openModel(source, then);
      return;
    }
    switch (source.extension()) {
      case "csv" -> workspace.request(new Request.OpenTaskSet(source));
      case "md" -> workspace.request(new Request.OpenLesson(source));
      default -> openTrace(file);
    }
    workspace.settings().addRecent(file);
    then.run();
  }

  private void openModel(Source source, Runnable then) {
    workspace.request(
        new Request.OpenModel(
            () -> Document.open(source),
            () -> {
              if (workspace.document().current().error() != null
                  || workspace.pageProperty().get() != Page.REPLAY) {
                workspace.show(Page.EDIT);
              }
              then.run();
            }));
  }

  private void openExample(Bundled shelf, Bundled.Example example, Runnable then) {
    switch (shelf) {
      case MODELS -> openModel(example.source(), then);
      case TRACES -> openExampleTrace(example, then);
      case TASK_SETS -> workspace.request(new Request.OpenTaskSet(example.source()));
      case LESSONS -> workspace.request(new Request.OpenLesson(example.source()));
    }
    if (shelf == Bundled.TASK_SETS || shelf == Bundled.LESSONS) {
      then.run();
    }
  }

  private void openExampleTrace(Bundled.Example example, Runnable then) {
    Runnable show =
        () -> {
          workspace
              .traceProperty()
              .set(Optional.of(new OpenTrace(example.source(), example.pid())));
          workspace.show(example.model().isEmpty() ? Page.LATENCY : Page.REPLAY);
          then.run();
        };
    Optional<Source> model =
        Bundled.MODELS
            .find(example.model())
            .map(Bundled.Example::source)
            .filter(source -> !source.equals(workspace.document().source()));
    if (model.isPresent()) {
      workspace.request(new Request.OpenModel(() -> Document.open(model.get()), show));
    } else {
      show.run();
    }
  }

  private void openTrace(Path file) {
    workspace.settings().addRecent(file);
    showTrace(OpenTrace.of(Source.of(file)));
  }

  private void showTrace(OpenTrace trace) {
    // Opening the same file again reads it again: it may have been recorded anew.
    if (workspace.traceProperty().get().equals(Optional.of(trace))) {
      workspace.traceProperty().set(Optional.empty());
    }
    workspace.traceProperty().set(Optional.of(trace));
    if (workspace.pageProperty().get() != Page.LATENCY) {
      workspace.show(Page.REPLAY);
    }
  }
}
