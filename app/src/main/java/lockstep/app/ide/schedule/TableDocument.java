package lockstep.app.ide.schedule;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Recovery;
import lockstep.app.ide.files.Autosave;
import lockstep.app.ide.files.Saving;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.TaskCsv;
import lockstep.simulator.internal.schedule.table.TaskTable;

/** The task table that is being edited, with its undo history and its file. */
final class TableDocument implements Autosave.Work {
  private static final Source UNTITLED = Source.ofText("tasks.csv", "");

  private final Workspace workspace;
  private final ObjectProperty<TaskTable> table = new SimpleObjectProperty<>(TaskTable.EMPTY);
  private final ObjectProperty<TaskTable> saved = new SimpleObjectProperty<>(TaskTable.EMPTY);
  private final ObjectProperty<Source> origin = new SimpleObjectProperty<>(UNTITLED);
  private final ObservableList<TaskTable> undone = FXCollections.observableArrayList();
  private final ObservableList<TaskTable> earlier = FXCollections.observableArrayList();
  private byte[] onDisk = {};

  TableDocument(Workspace workspace) {
    this.workspace = workspace;
  }

  TaskTable table() {
    return table.get();
  }

  ReadOnlyObjectProperty<TaskTable> tableProperty() {
    return table;
  }

  ReadOnlyObjectProperty<Source> sourceProperty() {
    return origin;
  }

  @Override
  public Source source() {
    return origin.get();
  }

  BooleanBinding modified() {
    return table.isNotEqualTo(saved);
  }

  void edit(UnaryOperator<TaskTable> change) {
    TaskTable changed = change.apply(table());
    if (!changed.equals(table())) {
      earlier.add(table());
      undone.clear();
      table.set(changed);
    }
  }

  BooleanBinding canUndo() {
    return Bindings.isNotEmpty(earlier);
  }

  BooleanBinding canRedo() {
    return Bindings.isNotEmpty(undone);
  }

  void undo() {
    undone.add(table());
    table.set(earlier.remove(earlier.size() - 1));
  }

  void redo() {
    earlier.add(table());
    table.set(undone.remove(undone.size() - 1));
  }

  void open(Source source) {
    beforeDiscarding(opening(source));
  }

  /** Reads now, so that a bad file is refused before anything is asked. */
  private Runnable opening(Source source) {
    TaskTable read = TaskCsv.read(source).renumbered();
    byte[] bytes = source.bytes();
    return () -> {
      onDisk = bytes;
      replace(source, read);
    };
  }

  @Override
  public List<ObservableValue<?>> changes() {
    return List.of(table, saved, origin);
  }

  @Override
  public Optional<String> unsavedText() {
    return table().equals(saved.get()) ? Optional.empty() : Optional.of(TaskCsv.write(table()));
  }

  @Override
  public void restore(Recovery.Draft draft, Runnable done) {
    TaskTable kept = TaskCsv.read(Source.ofText(draft.name(), draft.text())).renumbered();
    beforeDiscarding(
        () -> {
          try {
            opening(draft.source(Bundled.TASK_SETS)).run();
          } catch (InputException e) {
            replace(UNTITLED, TaskTable.EMPTY);
          }
          edit(unused -> kept);
          workspace.show(Page.SCHEDULE);
          done.run();
        });
  }

  /** Starts a table that has no file. */
  void start(TaskTable first) {
    beforeDiscarding(() -> replace(UNTITLED, first));
  }

  private void replace(Source source, TaskTable content) {
    earlier.clear();
    undone.clear();
    saved.set(content);
    table.set(content);
    origin.set(source);
  }

  /** Goes on once there is no unsaved work, or the user has given it up. */
  void beforeDiscarding(Runnable proceed) {
    if (table().equals(saved.get())) {
      proceed.run();
    } else {
      workspace.show(Page.SCHEDULE);
      Saving.askBeforeLosing(workspace, source().fileName(), proceed, () -> save(proceed));
    }
  }

  void save(Runnable then) {
    Path file = source().path().orElse(null);
    if (file == null) {
      saveAs(then);
    } else if (Files.exists(file) && !Arrays.equals(source().bytes(), onDisk)) {
      Saving.askBeforeOverwriting(
          workspace, source().fileName(), () -> saveTo(file, then), () -> saveAs(then));
    } else {
      saveTo(file, then);
    }
  }

  void saveAs(Runnable then) {
    workspace
        .files()
        .save("Save the task table", source().baseName() + ".csv", "csv")
        .ifPresent(file -> saveTo(file, then));
  }

  private void saveTo(Path file, Runnable then) {
    byte[] bytes = TaskCsv.write(table()).getBytes(StandardCharsets.UTF_8);
    Source before = source();
    AtomicFiles.write(file, bytes);
    onDisk = bytes;
    saved.set(table());
    workspace.notices().attempt(() -> TaskCsv.copyPatterns(table(), before, file));
    origin.set(Source.of(file));
    workspace.settings().addRecent(file);
    workspace.notices().tell("Saved " + file.getFileName());
    then.run();
  }
}
