package lockstep.simulator.internal.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;

/**
 * A simulation with its history. The history is a tree: going back and taking another event starts
 * a branch and forgets nothing. Not thread-safe.
 */
public final class Run {
  private final Tables tables;
  private final Reach initial;
  private final List<Step> starts = new ArrayList<>();
  private Step current;

  /** Starts in the first initial state. Throws {@link InputException} if an automaton has none. */
  public Run(Tables tables) {
    this.tables = tables;
    this.initial = Reach.initial(tables);
    this.current = start(pickFrom(initial, Chooser.FIRST));
  }

  public Tables tables() {
    return tables;
  }

  public Step current() {
    return current;
  }

  /** The current state of each automaton, by name. */
  public Map<String, String> stateNames() {
    return stateNames(current);
  }

  private Map<String, String> stateNames(Step step) {
    Map<String, String> names = new LinkedHashMap<>();
    for (int a = 0; a < step.state().length; a++) {
      names.put(tables.automaton(a).name(), tables.automaton(a).stateName(step.state()[a]));
    }
    return names;
  }

  public boolean isEnabled(int event) {
    return tables.isEnabled(current.state(), event);
  }

  public List<Refuser> refusers(int event) {
    return Refuser.of(tables, current.state(), event);
  }

  /**
   * The automata that have a choice, with their options.
   *
   * @param event an enabled event, or {@link Step#START} for the choice of initial states
   */
  public Map<Integer, int[]> choices(int event) {
    Reach reach =
        event == Step.START ? initial : Reach.exactly(tables, current.state()).after(event);
    Map<Integer, int[]> choices = new LinkedHashMap<>();
    for (int a = 0; a < tables.automata().size(); a++) {
      if (reach.of(a).length > 1) {
        choices.put(a, reach.of(a));
      }
    }
    return choices;
  }

  /** Takes an event; false, and nothing changes, if it is refused. */
  public boolean step(int event, Chooser chooser) {
    if (!isEnabled(event)) {
      return false;
    }
    advance(event, target(current, event, chooser));
    return true;
  }

  /** Takes a random enabled event, making any choice at random too; false in a deadlock. */
  public boolean stepAtRandom(RandomGenerator random) {
    int[] enabled = tables.enabledEvents(current.state());
    return enabled.length > 0
        && step(
            enabled[random.nextInt(enabled.length)],
            (a, options) -> options[random.nextInt(options.length)]);
  }

  public void back() {
    current = current.previous().orElse(current);
  }

  /** Goes on along the branch that was visited last. */
  public void forward() {
    current = current.next().orElse(current);
  }

  /** Goes to any step of this run's history. */
  public void goTo(Step step) {
    current = step;
    pathTo(step).forEach(Step::prefer);
  }

  /** Goes to an initial state, keeping the history. */
  public void restart(Chooser chooser) {
    current = start(pickFrom(initial, chooser));
  }

  /** The steps from the start through the current one to the end of its branch. */
  public List<Step> branch() {
    List<Step> steps = pathTo(current);
    for (var step = current.next(); step.isPresent(); step = step.get().next()) {
      steps.add(step.get());
    }
    return steps;
  }

  /** The step and the others that were taken in its place, oldest first. */
  public List<Step> alternatives(Step step) {
    return step.previous().map(Step::continuations).orElse(Collections.unmodifiableList(starts));
  }

  /** The events from the start to the current step. */
  public List<String> events() {
    return pathTo(current).stream().skip(1).map(step -> tables.eventName(step.event())).toList();
  }

  /**
   * Takes as many of the events as can be taken from here, making the choices that get furthest.
   *
   * @param ending picks among the states that the run can end in
   * @return how many were taken
   */
  public int follow(int[] events, Chooser ending) {
    List<int[]> path = path(Reach.exactly(tables, current.state()), events, ending);
    return advanceAlong(events, path);
  }

  /** As {@link #follow}, from whichever initial state gets furthest. */
  public int followFromStart(int[] events, Chooser ending) {
    List<int[]> path = path(initial, events, ending);
    current = start(path.get(0));
    return advanceAlong(events, path);
  }

  /**
   * This history on an edited model, matched by names. Events that no automaton has any more are
   * left out, and each branch ends before its first event that is now refused.
   */
  public Run movedTo(Tables edited) {
    Run moved = new Run(edited);
    moved.starts.clear();
    Map<Step, Step> images = new HashMap<>();
    Deque<Step> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      Chooser same =
          edited.isDeterministic() ? Chooser.FIRST : Chooser.preferring(edited, stateNames(step));
      Step before = step.previous().map(images::get).orElse(null);
      int event = before == null ? Step.START : edited.eventIndex(tables.eventName(step.event()));
      if (before == null) {
        images.put(step, moved.start(moved.pickFrom(moved.initial, same)));
      } else if (event < 0 || edited.participants(event).length == 0) {
        images.put(step, before);
      } else if (edited.isEnabled(before.state(), event)) {
        images.put(step, before.continuation(event, moved.target(before, event, same)));
      } else {
        continue;
      }
      pending.addAll(step.continuations());
    }
    for (Step step : branch()) {
      Step image = images.get(step);
      if (image != null) {
        image.prefer();
        moved.current = step.depth() <= current.depth() ? image : moved.current;
      }
    }
    return moved;
  }

  /** One state before each event that can be taken and one after the last, chosen backwards. */
  private List<int[]> path(Reach from, int[] events, Chooser ending) {
    List<Reach> reaches = new ArrayList<>(List.of(from));
    for (int i = 0; i < events.length && reaches.get(i).allows(events[i]); i++) {
      reaches.add(reaches.get(i).after(events[i]));
    }
    int[][] path = new int[reaches.size()][];
    path[path.length - 1] = pickFrom(reaches.get(path.length - 1), ending);
    for (int i = path.length - 2; i >= 0; i--) {
      path[i] = path[i + 1].clone();
      for (int a : tables.participants(events[i])) {
        path[i][a] = source(tables.automaton(a), reaches.get(i).of(a), events[i], path[i + 1][a]);
      }
    }
    return Arrays.asList(path);
  }

  private static int source(AutomatonTable automaton, int[] candidates, int event, int target) {
    return Arrays.stream(candidates)
        .filter(
            state -> Arrays.stream(automaton.targets(state, event)).anyMatch(to -> to == target))
        .findFirst()
        .orElseThrow();
  }

  private int advanceAlong(int[] events, List<int[]> path) {
    for (int i = 1; i < path.size(); i++) {
      advance(events[i - 1], path.get(i));
    }
    return path.size() - 1;
  }

  private void advance(int event, int[] target) {
    current = current.continuation(event, target);
    current.prefer();
  }

  private int[] target(Step from, int event, Chooser chooser) {
    return pickFrom(Reach.exactly(tables, from.state()).after(event), chooser);
  }

  private int[] pickFrom(Reach reach, Chooser chooser) {
    return IntStream.range(0, tables.automata().size())
        .map(a -> reach.of(a).length == 1 ? reach.of(a)[0] : chooser.choose(a, reach.of(a)))
        .toArray();
  }

  private Step start(int[] state) {
    for (Step known : starts) {
      if (Arrays.equals(known.state(), state)) {
        return known;
      }
    }
    Step added = new Step(null, Step.START, state);
    starts.add(added);
    return added;
  }

  private static List<Step> pathTo(Step last) {
    List<Step> steps = new ArrayList<>();
    for (var step = Optional.of(last); step.isPresent(); step = step.get().previous()) {
      steps.add(step.get());
    }
    Collections.reverse(steps);
    return steps;
  }
}
