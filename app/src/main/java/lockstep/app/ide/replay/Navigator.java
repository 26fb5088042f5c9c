package lockstep.app.ide.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.debug.Breakpoint;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.debug.Filter;
import lockstep.simulator.internal.debug.Marks;
import lockstep.simulator.internal.replay.Step;

/**
 * Moves the debugger's place. The trace is read in the background, so a place comes a moment later.
 */
final class Navigator {
  private final Workspace workspace;
  private final Replaying replaying;
  private final Sieve sieve;
  private final Tasks.Slot slot;
  private final ReadOnlyObjectWrapper<Optional<Place>> place =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableList<Breakpoint> breakpoints = FXCollections.observableArrayList();
  private final Deque<Direction> waitingSteps = new ArrayDeque<>();
  private Runnable onHalt = () -> {};
  private long line = 1;
  private long askedFor;
  private boolean busy;

  /** True until the user first moves: the place is the first violation, or else the first step. */
  private boolean landing = true;

  enum Direction {
    BACK(-1, "earlier"),
    FORWARD(1, "later");

    final int sign;
    final String word;

    Direction(int sign, String word) {
      this.sign = sign;
      this.word = word;
    }
  }

  /** Finds a line, off the JavaFX thread. */
  interface Search {
    OptionalLong find(DebugSession session, Progress progress);
  }

  Navigator(Workspace workspace, Replaying replaying, Sieve sieve) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.sieve = sieve;
    slot = workspace.tasks().slot();
    workspace.documentProperty().subscribe(breakpoints::clear);
    replaying.onChange(this::replayChanged);
  }

  ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
    return place.getReadOnlyProperty();
  }

  Optional<Place> place() {
    return place.get();
  }

  /** The line that it is at, or is on its way to. */
  long line() {
    return line;
  }

  ObservableList<Breakpoint> breakpoints() {
    return breakpoints;
  }

  void toggle(Breakpoint breakpoint) {
    if (!breakpoints.remove(breakpoint)) {
      breakpoints.add(breakpoint);
    }
  }

  /** Is told when playing should stop: at a violation, a breakpoint or the end, or on a jump. */
  void setOnHalt(Runnable handler) {
    onHalt = handler;
  }

  void goTo(long target) {
    goTo(target, OptionalLong.empty());
  }

  /** A line that has not been replayed yet is gone to when it has. */
  void goTo(long target, OptionalLong instance) {
    interrupt();
    line = Math.max(1, target);
    askedFor = 0;
    fetch(instance);
  }

  /** To the next line that the table shows, or further by {@code rows}. */
  void moveRows(long rows) {
    Sieve.Numbering lines = sieve.numbering();
    if (lines.size() > 0) {
      long index = lines.indexOf(line) + rows - (rows > 0 && !lines.shows(line) ? 1 : 0);
      goTo(lines.lineAt(Math.max(0, Math.min(index, lines.size() - 1))));
    }
  }

  /** One model event. A line may hold several. */
  void step(Direction direction) {
    if (busy) {
      // Enough to lose no key press, and too few to run on after a held key is let go.
      if (waitingSteps.size() < 3) {
        waitingSteps.add(direction);
      }
      return;
    }
    landing = false;
    Optional<Place> within =
        place()
            .filter(here -> here.index() >= 0)
            .map(here -> here.at(here.index() + direction.sign))
            .filter(next -> next.index() >= 0 && next.index() < next.steps().size());
    if (within.isPresent()) {
      arrive(within.get());
      return;
    }

    run(
        steps(direction, step -> true),
        found -> found.at(direction == Direction.FORWARD ? 0 : found.steps().size() - 1),
        "There is no " + direction.word + " model event.");
  }

  /** A step forward, unless the one before it is still under way. */
  void play() {
    if (!busy) {
      step(Direction.FORWARD);
    }
  }

  void toBreakpoint(Direction direction) {
    toStep(
        direction,
        List.copyOf(breakpoints),
        true,
        "There is no " + direction.word + " breakpoint or violation.");
  }

  /** To where one breakpoint would stop, whether or not it is set. */
  void toHit(Direction direction, Breakpoint breakpoint) {
    toStep(
        direction, List.of(breakpoint), false, "That happens on no " + direction.word + " line.");
  }

  /** To the nearest violation that the table shows and that passes a test. */
  void toViolation(Direction direction, Predicate<Marks.Mark> test) {
    Sieve.Numbering lines = sieve.numbering();
    replaying
        .session()
        .map(DebugSession::violations)
        .ifPresent(
            marks -> {
              int first =
                  direction == Direction.FORWARD
                      ? marks.countBefore(line + 1)
                      : marks.countBefore(line) - 1;
              for (int i = first; i >= 0 && i < marks.size(); i += direction.sign) {
                if (test.test(marks.get(i)) && lines.shows(marks.get(i).line())) {
                  goTo(marks.get(i).line());
                  return;
                }
              }
              workspace.notices().tell(none("There is no " + direction.word + " violation."));
            });
  }

  /** Goes to the line that a search finds, or says that it found none. */
  void seek(Search search, String none) {
    interrupt();
    run(search, found -> found, none);
  }

  /** A search from here for a line with a step that passes a test. */
  Search steps(Direction direction, Predicate<Step> test) {
    long from = line;
    Filter filter = sieve.filter();
    return (session, progress) ->
        direction == Direction.FORWARD
            ? session.next(from, filter, test, progress)
            : session.previous(from, filter, test, progress);
  }

  private void toStep(
      Direction direction, List<Breakpoint> wanted, boolean orViolation, String none) {
    replaying
        .session()
        .ifPresent(
            session -> {
              Predicate<Step> test =
                  Breakpoint.anyOf(wanted, session.tables())
                      .or(step -> orViolation && step.outcome() == Step.Outcome.REFUSED);
              interrupt();
              run(
                  steps(direction, test),
                  found ->
                      found.at(
                          IntStream.range(0, found.steps().size())
                              .filter(i -> test.test(found.steps().get(i)))
                              .findFirst()
                              .orElse(found.index())),
                  none);
            });
  }

  private void interrupt() {
    landing = false;
    waitingSteps.clear();
    onHalt.run();
  }

  private void replayChanged(Replaying.Change change) {
    if (change == Replaying.Change.OPENED || change == Replaying.Change.RESTARTED) {
      slot.cancel();
      waitingSteps.clear();
      busy = false;
      askedFor = 0;
      landing = change == Replaying.Change.OPENED || (landing && place().isEmpty());
      onHalt.run();
      place.set(Optional.empty());
    }
    if (landing) {
      line =
          replaying
              .session()
              .flatMap(session -> session.violations().next(0))
              .map(Marks.Mark::line)
              .orElse(1L);
      if (replaying
          .result()
          .filter(result -> result.violationCount() == 0 && result.steps() > 0)
          .isPresent()) {
        run(
            (session, progress) ->
                session.next(
                    0, Filter.ALL, step -> step.outcome() == Step.Outcome.ACCEPTED, progress),
            found -> found,
            "No event was checked.");
        return;
      }
    }
    fetch(OptionalLong.empty());
  }

  private void fetch(OptionalLong instance) {
    long lines = replaying.lineCount();
    if (!replaying.isRunning() && lines > 0) {
      line = Math.min(line, lines);
    }
    if (line <= lines && line != askedFor) {
      long target = line;
      askedFor = target;
      load(
          (session, progress) -> Optional.of(Place.of(session, session.position(target, instance))),
          "");
    }
  }

  private void run(Search search, UnaryOperator<Place> within, String none) {
    load(
        (session, progress) ->
            search.find(session, progress).stream()
                .mapToObj(
                    found ->
                        within.apply(
                            Place.of(session, session.position(found, OptionalLong.empty()))))
                .findFirst(),
        none);
  }

  private void load(BiFunction<DebugSession, Progress, Optional<Place>> work, String none) {
    replaying
        .session()
        .ifPresent(
            session -> {
              busy = true;
              slot.run(
                  "Searching the trace",
                  progress -> work.apply(session, progress),
                  found -> {
                    busy = false;
                    found.ifPresentOrElse(
                        this::arrive,
                        () -> {
                          interrupt();
                          workspace.notices().tell(none(none));
                        });
                  },
                  fault -> {
                    busy = false;
                    askedFor = fault instanceof CancellationException ? 0 : askedFor;
                    interrupt();
                    workspace.notices().failed(fault);
                  });
            });
  }

  private String none(String message) {
    return message
        + (sieve.filter().equals(Filter.ALL) ? "" : " Lines that the filter hides were left out.")
        + (replaying.result().isEmpty() ? " Only part of the trace has been read." : "");
  }

  private void arrive(Place found) {
    line = found.line().number();
    askedFor = line;
    place.set(Optional.of(found));
    if (found.violation().isPresent()
        || found
            .step()
            .filter(Breakpoint.anyOf(breakpoints, found.session().tables()))
            .isPresent()) {
      onHalt.run();
    }
    if (!waitingSteps.isEmpty()) {
      step(waitingSteps.remove());
    }
  }
}
