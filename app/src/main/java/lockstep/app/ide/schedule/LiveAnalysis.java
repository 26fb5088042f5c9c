package lockstep.app.ide.schedule;

import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.Analysis;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.table.Column;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.table.TaskTable;

/**
 * Analyses the table after each change, in the background, and follows the chosen task's witness.
 */
final class LiveAnalysis {
  /** What is known of the table as it now is. */
  sealed interface Outcome {}

  record Pending() implements Outcome {}

  /** There is no answer, because of a row (counted from 1) or, with 0, for another reason. */
  record Failed(long row, String reason) implements Outcome {}

  record Done(Schedulability result) implements Outcome {}

  private final Workspace workspace;
  private final TableDocument document;
  private final Tasks.Slot analysing;
  private final Tasks.Slot witnessing;
  private final ObjectProperty<Overrides> overrides = new SimpleObjectProperty<>(Overrides.NONE);
  private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(new Pending());
  private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
  private final ObjectProperty<Optional<Schedule>> schedule =
      new SimpleObjectProperty<>(Optional.empty());

  LiveAnalysis(Workspace workspace, TableDocument document) {
    this.workspace = workspace;
    this.document = document;
    analysing = workspace.tasks().slot();
    witnessing = workspace.tasks().slot();
    document.tableProperty().subscribe(this::restart);
    document.sourceProperty().subscribe(this::restart);
    overrides.subscribe(this::restart);
    workspace
        .pageProperty()
        .subscribe(
            (before, now) -> {
              // A pattern may have been redrawn meanwhile.
              if (now == Page.SCHEDULE && document.table().indexOf(Column.ARRIVALS) >= 0) {
                restart();
              }
            });
  }

  ObjectProperty<Overrides> overridesProperty() {
    return overrides;
  }

  ReadOnlyObjectProperty<Outcome> outcomeProperty() {
    return outcome;
  }

  Optional<Schedulability> result() {
    return outcome.get() instanceof Done done ? Optional.of(done.result) : Optional.empty();
  }

  /** The task whose witness is shown, or -1. */
  ReadOnlyIntegerProperty chosenProperty() {
    return chosen;
  }

  ReadOnlyObjectProperty<Optional<Schedule>> scheduleProperty() {
    return schedule;
  }

  void choose(int task) {
    chosen.set(task);
    result()
        .map(result -> result.responses().get(task))
        .ifPresent(
            response ->
                witnessing.run(
                    "Working out the witness", unused -> response.schedule(), schedule::set));
  }

  void restart() {
    TaskTable table = document.table();
    Source origin = withUnsavedPattern(document.source());
    Overrides asked = overrides.get();
    witnessing.cancel();
    chosen.set(-1);
    schedule.set(Optional.empty());
    outcome.set(new Pending());
    analysing.run(
        "Analysing the task set",
        progress -> Analysis.of(TaskSets.of(table, origin, asked), progress),
        result -> {
          outcome.set(new Done(result));
          choose(result.tightest());
        },
        failure -> outcome.set(failed(failure)));
  }

  private static Failed failed(Throwable failure) {
    return failure instanceof InputException bad
        ? new Failed(bad.location().map(Location::line).orElse(0L), bad.reason())
        : new Failed(0, Failures.describe(failure));
  }

  /** Lets the pattern that is open in the editor count as it is drawn now. */
  private Source withUnsavedPattern(Source table) {
    Document open = workspace.document();
    Source edited = open.source();
    if (!open.isModified() || !edited.extension().equals("lks")) {
      return table;
    }
    Source drawn = Source.ofText(edited.name(), open.current().text());
    return new Source() {
      @Override
      public String name() {
        return table.name();
      }

      @Override
      public byte[] bytes() {
        return table.bytes();
      }

      @Override
      public Source sibling(String relativePath) {
        Source sibling = table.sibling(relativePath);
        return sibling.equals(edited) ? drawn : sibling;
      }
    };
  }
}
