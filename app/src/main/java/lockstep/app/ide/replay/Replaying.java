package lockstep.app.ide.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import lockstep.app.ide.board.SubsetDialog;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.TracedThread;
import lockstep.simulator.internal.trace.TraceForm;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the replay of the open trace in step with the model, the thread and the options. It starts
 * one only while its page is on show, so that editing does not wait for a long trace.
 */
final class Replaying {
  /** What the panels are told. */
  enum Change {
    /** Another trace, model or thread: the old position means nothing. */
    OPENED,
    /** The same lines, replayed afresh. */
    RESTARTED,
    /** More lines are there. */
    GREW,
    /** It has finished, failed or been cancelled. */
    ENDED
  }

  private record Input(
      Optional<OpenTrace> trace, Tables tables, List<String> subset, ReplayOptions options) {}

  private final Workspace workspace;
  private final Tasks.Slot slot;
  private final List<Consumer<Change>> listeners = new ArrayList<>();
  private final Timeline poll =
      new Timeline(new KeyFrame(Duration.millis(200), unused -> tell(Change.GREW)));
  private @Nullable Input input;
  private @Nullable DebugSession session;
  private @Nullable ReplayResult result;
  private List<TracedThread> threads = List.of();
  private List<String> subset = List.of();
  private ReplayOptions options = ReplayOptions.DEFAULT;
  private String failure = "";
  private boolean reread;
  private boolean otherSubject;

  Replaying(Workspace workspace) {
    this.workspace = workspace;
    slot = workspace.tasks().slot();
    poll.setCycleCount(Animation.INDEFINITE);
    workspace
        .traceProperty()
        .subscribe(
            (before, now) -> {
              reread |= !before.map(OpenTrace::source).equals(now.map(OpenTrace::source));
              otherSubject = true;
              catchUp();
            });
    workspace
        .documentProperty()
        .subscribe(
            () -> {
              subset = List.of();
              options = ReplayOptions.DEFAULT;
              otherSubject = true;
            });
    workspace.tablesProperty().subscribe(this::catchUp);
    workspace.pageProperty().subscribe(this::catchUp);
    workspace.onClose(
        () -> {
          poll.stop();
          session().ifPresent(DebugSession::close);
        });
  }

  void onChange(Consumer<Change> listener) {
    listeners.add(listener);
  }

  Optional<DebugSession> session() {
    return Optional.ofNullable(session);
  }

  /** There once the whole trace has been replayed. */
  Optional<ReplayResult> result() {
    return Optional.ofNullable(result);
  }

  /** Why it stopped early or never began, or "". */
  String failure() {
    return failure;
  }

  boolean isRunning() {
    return session != null && result == null && failure.isEmpty();
  }

  long lineCount() {
    return session == null ? 0 : session.lineCount();
  }

  /** The trace's threads, the likeliest first, once it has been read to its end. */
  List<TracedThread> threads() {
    return threads;
  }

  /** Whether nothing can be checked until a thread of interest is chosen. */
  boolean lacksThread() {
    return session != null
        && session.needsThread()
        && session.options().pid().isEmpty()
        && isKernelTrace();
  }

  boolean isKernelTrace() {
    return session != null
        && (session.trace().form() == TraceForm.KERNEL
            || session.trace().form() == TraceForm.BARE_TRACEPOINTS);
  }

  String traceName() {
    return workspace.traceProperty().get().map(trace -> trace.source().fileName()).orElse("");
  }

  /** The automata that are replayed, with their layout. */
  Model model() {
    return SubsetDialog.part(workspace.model(), subset);
  }

  List<String> subset() {
    return subset;
  }

  void setSubset(List<String> automata) {
    subset = automata;
    catchUp();
  }

  ReplayOptions options() {
    return options;
  }

  void setOptions(ReplayOptions value) {
    options = value;
    catchUp();
  }

  void setThread(OptionalInt pid) {
    workspace
        .traceProperty()
        .set(workspace.traceProperty().get().map(trace -> new OpenTrace(trace.source(), pid)));
  }

  /** Reads the file afresh, as after a cancel or a new recording. */
  void reload() {
    reread = true;
    catchUp();
  }

  private void catchUp() {
    var wanted = new Input(workspace.traceProperty().get(), workspace.tables(), subset, options);
    if (workspace.pageProperty().get() != Page.REPLAY || (wanted.equals(input) && !reread)) {
      return;
    }
    input = wanted;
    slot.cancel();
    poll.stop();
    DebugSession old = session;
    session = null;
    result = null;
    failure = "";
    threads = reread ? List.of() : threads;
    try {
      wanted.trace().ifPresent(trace -> start(trace, reread ? null : old));
    } catch (InputException | LimitException cannotReplay) {
      failure = Failures.describe(cannotReplay);
    }
    if (old != null) {
      old.close();
    }
    Change change = otherSubject ? Change.OPENED : Change.RESTARTED;
    reread = false;
    otherSubject = false;
    tell(change);
  }

  private void start(OpenTrace trace, @Nullable DebugSession sameLines) {
    ReplayOptions chosen =
        trace.pid().isPresent() ? options.withPid(trace.pid().getAsInt()) : options;
    DebugSession started =
        sameLines == null
            ? DebugSession.open(model(), TraceSource.of(trace.source()), chosen)
            : sameLines.with(model(), chosen);
    session = started;
    poll.play();
    slot.run(
        "Replaying " + trace.source().fileName(),
        started::run,
        done -> {
          result = done;
          threads = done.threads();
          end();
        },
        fault -> {
          failure =
              fault instanceof CancellationException
                  ? "The replay was cancelled."
                  : Failures.describe(fault);
          end();
        });
  }

  private void end() {
    poll.stop();
    tell(Change.ENDED);
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
