package lockstep.app.ide.simulate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.check.ShortestPaths;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Events;
import lockstep.simulator.internal.step.Run;

/** Takes the run along a shortest path to a state, or to where an event can happen. */
final class Routes {
  private final Workspace workspace;
  private final Simulation simulation;
  private final Tasks.Slot search;

  private record Way(List<String> events, boolean fromStart) {}

  Routes(Workspace workspace, Simulation simulation) {
    this.workspace = workspace;
    this.simulation = simulation;
    search = workspace.tasks().slot();
    simulation.onChange(search::cancel);
  }

  void toState(String automaton, String state) {
    Tables tables = simulation.tables();
    int a = tables.automatonIndex(automaton);
    int target = tables.automaton(a).stateIndex(state);
    find(
        (from, progress) -> ShortestPaths.toState(tables, from, a, target, progress),
        automaton + " can never be in " + state + ".",
        way -> {
          simulation.change(
              run ->
                  follow(
                      run, way, List.of(), Chooser.preferring(tables, Map.of(automaton, state))));
          tell(way, automaton + " is in " + state);
        });
  }

  void toEvent(int event) {
    Tables tables = simulation.tables();
    String name = tables.eventName(event);
    find(
        (from, progress) -> ShortestPaths.toEvent(tables, from, event, progress),
        name + " can never happen.",
        way -> {
          // Taking the event too makes the choices that lead to it.
          simulation.change(
              run -> {
                follow(run, way, List.of(name), Chooser.FIRST);
                run.back();
              });
          tell(way, name + " can happen");
        });
  }

  /** Looks from here, and if there is no way from here, from the start. */
  private void find(
      BiFunction<int[], Progress, Optional<List<String>>> path, String never, Consumer<Way> found) {
    Tables tables = simulation.tables();
    int[] here = simulation.run().current().state();
    search.run(
        "Looking for a shortest path",
        progress ->
            path.apply(here, progress)
                .map(events -> new Way(events, false))
                .or(
                    () ->
                        tables.initialStates().stream()
                            .flatMap(start -> path.apply(start, progress).stream())
                            .min(Comparator.comparingInt(List::size))
                            .map(events -> new Way(events, true))),
        way -> way.ifPresentOrElse(found, () -> workspace.notices().tell(never)));
  }

  private static void follow(Run run, Way way, List<String> more, Chooser ending) {
    int[] events =
        Events.named(run.tables(), Stream.concat(way.events().stream(), more.stream()).toList());
    if (way.fromStart()) {
      run.followFromStart(events, ending);
    } else {
      run.follow(events, ending);
    }
  }

  private void tell(Way way, String outcome) {
    workspace
        .notices()
        .tell(
            (way.fromStart() ? "There was no way from there, so the run started again. " : "")
                + (way.events().isEmpty()
                    ? outcome + " here."
                    : "After "
                        + Wording.count(way.events().size(), "event")
                        + ", "
                        + outcome
                        + "."));
  }
}
