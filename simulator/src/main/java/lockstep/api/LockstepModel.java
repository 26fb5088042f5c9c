package lockstep.api;

import java.nio.file.Path;
import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.step.Ending;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.trace.TraceSource;

/** A model to check, step and replay. Immutable and thread-safe. */
public final class LockstepModel {
  private final Model model;
  private final List<String> warnings;

  private LockstepModel(Model model, List<String> warnings) {
    this.model = model;
    this.warnings = warnings;
  }

  /** Reads an {@code .lks}, {@code .wmod}, {@code .dot}, {@code .gv} or {@code .gen} file. */
  public static LockstepModel read(Path file) {
    return read(Source.of(file));
  }

  private static LockstepModel read(Source source) {
    Reading reading = LockstepException.translating(() -> ModelFiles.read(source));
    return new LockstepModel(reading.model(), reading.warnings());
  }

  /** Reads {@code .lks} text. */
  public static LockstepModel parse(String text) {
    return read(Source.ofText("text.lks", text));
  }

  /** What the reader had to say about the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** Runs every check on the composition. */
  public CheckResult check() {
    return new Results.Checked(LockstepException.translating(() -> Checker.check(model)));
  }

  /** Runs events from the initial state, up to the first that is refused. */
  public StepResult step(List<String> events) {
    Ending ending = LockstepException.translating(() -> Ending.of(Tables.of(model), events));
    return new Results.Stepped(
        ending.accepted(),
        ending.steps(),
        ending.enabled(),
        ending.refusers().stream().map(Refuser::automaton).distinct().toList());
  }

  /** Replays a trace of any form. One in which the model cannot be checked is an error. */
  public TraceResult replay(Path trace) {
    return replay(trace, ReplayOptions.DEFAULT);
  }

  /** Replays a trace for one thread. */
  public TraceResult replay(Path trace, int pid) {
    return replay(trace, ReplayOptions.DEFAULT.withPid(pid));
  }

  private TraceResult replay(Path trace, ReplayOptions options) {
    return LockstepException.translating(
        () -> {
          ReplayResult result = Replay.run(model, TraceSource.of(trace), options);
          return switch (result.verdict()) {
            case HOLDS, VIOLATED -> new Results.Replayed(result);
            case UNCHECKED, NEEDS_THREAD ->
                throw new InputException(
                    Location.of(trace.toString()),
                    "the model was not checked. " + String.join("\n", result.notices()));
          };
        });
  }
}
