package lockstep.app.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lockstep.app.diagram.Diagram;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.simulator.internal.schedule.run.Happening;
import lockstep.simulator.internal.schedule.run.Schedule;

/**
 * Where a task's automaton stands after some steps of a schedule. The number of its unfinished jobs
 * is kept beside the state, so a release that finds it busy takes no edge.
 *
 * @param edge the one that its last step took, or -1
 */
public record TaskAutomaton(String state, int unfinished, int edge) {
  private static final String IDLE = "idle";
  private static final String READY = "ready";
  private static final String RUNNING = "running";
  private static final TaskAutomaton AT_FIRST = new TaskAutomaton(IDLE, 0, -1);
  private static final List<Edge> EDGES =
      List.of(
          Edge.of(IDLE, READY, "release"),
          Edge.of(READY, RUNNING, "run"),
          Edge.of(RUNNING, READY, "yield"),
          Edge.of(RUNNING, IDLE, "finish")
              .withRoute(new Route(List.of(new Point(150, -46)), null)));

  /** The drawing that all tasks share. A task yields when it is preempted, or has another job. */
  public static Diagram diagram() {
    List<State> states =
        List.of(
            State.named(IDLE).withInitial(true).withPosition(new Point(0, 0)),
            State.named(READY).withPosition(new Point(140, 0)),
            State.named(RUNNING).withPosition(new Point(290, 0)));
    Automaton automaton = Automaton.of("task", Automaton.Kind.GENERATOR, states, EDGES);
    List<Event> events = automaton.labels().stream().map(Event::named).toList();
    return Diagram.asPlaced(Model.of(events, List.of(automaton)), automaton);
  }

  /** By task, once the step with this index has happened. */
  public static List<TaskAutomaton> after(Schedule schedule, int step) {
    List<TaskAutomaton> all = new ArrayList<>(Collections.nCopies(schedule.set().size(), AT_FIRST));
    for (Happening each : schedule.happenings().subList(0, step + 1)) {
      all.set(each.job().task(), all.get(each.job().task()).taking(each.kind()));
    }
    return all;
  }

  private TaskAutomaton taking(Happening.Kind kind) {
    return switch (kind) {
      case RELEASE -> movedTo(unfinished == 0 ? READY : state, unfinished + 1);
      case START, RESUME -> movedTo(RUNNING, unfinished);
      case PREEMPT -> movedTo(READY, unfinished);
      case FINISH -> movedTo(unfinished == 1 ? IDLE : READY, unfinished - 1);
      case DROP, MISS -> movedTo(state, unfinished);
    };
  }

  private TaskAutomaton movedTo(String target, int jobs) {
    int taken = EDGES.size() - 1;
    while (taken >= 0
        && !(EDGES.get(taken).from().equals(state) && EDGES.get(taken).to().equals(target))) {
      taken--;
    }
    return new TaskAutomaton(target, jobs, taken);
  }
}
