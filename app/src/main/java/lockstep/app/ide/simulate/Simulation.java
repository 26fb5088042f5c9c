package lockstep.app.ide.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lockstep.app.ide.board.Moment;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Run;
import lockstep.simulator.internal.step.Step;
import org.jspecify.annotations.Nullable;

/** The run that the panels share. It follows the model's edits while its page is on show. */
final class Simulation {
  private final Workspace workspace;
  private final List<Runnable> listeners = new ArrayList<>();
  private final StringProperty obstacle = new SimpleStringProperty("");
  private Run run = new Run(Tables.of(Model.EMPTY));
  private @Nullable Tables compiledFrom;
  private List<String> subset = List.of();
  private boolean fresh = true;
  private OptionalInt refused = OptionalInt.empty();

  Simulation(Workspace workspace) {
    this.workspace = workspace;
    workspace
        .documentProperty()
        .subscribe(
            () -> {
              subset = List.of();
              fresh = true;
              compiledFrom = null;
            });
    workspace.tablesProperty().subscribe(this::catchUp);
    workspace.pageProperty().subscribe(this::catchUp);
  }

  Run run() {
    return run;
  }

  Tables tables() {
    return run.tables();
  }

  /** Why nothing can run, or "". */
  ReadOnlyStringProperty obstacleProperty() {
    return obstacle;
  }

  /** The automata that take part; empty for all that are switched on. */
  List<String> subset() {
    return subset;
  }

  /** The event that was just tried in vain. */
  OptionalInt refused() {
    return refused;
  }

  Moment moment() {
    return refused.isPresent() ? Moment.trying(run, refused.getAsInt()) : Moment.of(run);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Does something to the run and shows the result. */
  void change(Consumer<Run> change) {
    refused = OptionalInt.empty();
    change.accept(run);
    listeners.forEach(Runnable::run);
  }

  /** Takes an event, asking first if it leaves a choice, or shows who refuses it. */
  void attempt(int event) {
    if (run.isEnabled(event)) {
      attempt(event, Map.of());
    } else {
      change(unused -> refused = OptionalInt.of(event));
    }
  }

  /** Takes an enabled event, with the targets of some automata already decided. */
  void attempt(int event, Map<String, String> decided) {
    Choices.ask(workspace, run, event, decided, chooser -> change(it -> it.step(event, chooser)));
  }

  void restart() {
    Choices.ask(workspace, run, Step.START, Map.of(), chooser -> change(it -> it.restart(chooser)));
  }

  /** Starts afresh if the automata are other ones, since a new run is about to be played. */
  void prepare(List<String> automata) {
    fresh |= !automata.equals(subset);
    setSubset(automata);
  }

  void setSubset(List<String> automata) {
    subset = automata;
    compiledFrom = null;
    catchUp();
  }

  /** Runs events from the start, and stops at the first that is refused. */
  void play(List<String> names, Map<String, String> end) {
    if (!obstacle.get().isEmpty()) {
      return;
    }
    int[] events =
        Events.named(
            tables(),
            names.stream()
                .filter(name -> !Events.isLeftOut(workspace.tables(), tables(), name))
                .toList());
    Chooser ending = Chooser.preferring(tables(), end);
    change(
        it -> {
          int taken = it.followFromStart(events, ending);
          if (taken > 0 && taken == events.length && !isAt(end)) {
            // The end may lie before the last event, which another choice would have allowed.
            Step last = it.current();
            taken = it.followFromStart(Arrays.copyOf(events, taken - 1), ending);
            if (!isAt(end) || it.isEnabled(events[taken])) {
              it.goTo(last);
              taken++;
            }
          }
          refused = taken < events.length ? OptionalInt.of(events[taken]) : OptionalInt.empty();
        });
  }

  private boolean isAt(Map<String, String> states) {
    return run.stateNames().entrySet().stream()
        .allMatch(at -> states.getOrDefault(at.getKey(), at.getValue()).equals(at.getValue()));
  }

  private void catchUp() {
    Tables whole = workspace.tables();
    if (workspace.pageProperty().get() != Page.SIMULATE || whole.equals(compiledFrom)) {
      return;
    }
    compiledFrom = whole;
    subset = subset.stream().filter(name -> whole.model().automaton(name).isPresent()).toList();
    Tables tables = subset.isEmpty() ? whole : Tables.of(whole.model().only(subset));
    try {
      int events = fresh ? 0 : run.current().depth();
      run = fresh ? new Run(tables) : run.movedTo(tables);
      if (run.current().depth() < events) {
        workspace
            .notices()
            .tell(
                "The run keeps "
                    + run.current().depth()
                    + " of its "
                    + Wording.count(events, "event")
                    + ": these automata refuse or do not have the others.");
      }
      fresh = false;
      obstacle.set(
          tables.automata().isEmpty() ? "The model has no automaton that is switched on" : "");
    } catch (InputException cannotRun) {
      obstacle.set(cannotRun.reason());
    }
    change(unused -> {});
  }
}
