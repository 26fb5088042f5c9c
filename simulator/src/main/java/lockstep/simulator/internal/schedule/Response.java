package lockstep.simulator.internal.schedule;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.run.Witness;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * One task's worst-case response time, in ticks from its own release.
 *
 * @param reached the longest in a run that was found, which the witness shows
 * @param wcrt no response is longer; empty if there is no such time or none is known
 * @param drops whether a run was seen in which its buffer overflows
 * @param witness null if the task is never released; may take a moment to work out
 */
public record Response(
    Task task,
    Precision precision,
    long reached,
    OptionalLong wcrt,
    OptionalLong classical,
    boolean drops,
    @Nullable Supplier<Witness> witness) {
  /** How much is known. */
  public enum Precision {
    /** A witness reaches the bound. */
    EXACT,
    /** The true figure lies between the witness's and the bound. */
    BOUND,
    /** Overload lets it grow for ever. */
    UNBOUNDED,
    /** Only that it is no less than the witness's. */
    UNKNOWN
  }

  public Verdict verdict() {
    if (precision == Precision.UNBOUNDED || isShownLate()) {
      return Verdict.MISSED;
    }
    return wcrt.orElse(Long.MAX_VALUE) <= task.deadline() ? Verdict.MET : Verdict.UNDECIDED;
  }

  /** "7", "at most 9", "at least 5" or "unbounded". */
  public String figure(TimeScale scale) {
    return switch (precision) {
      case EXACT -> scale.format(reached);
      case BOUND -> "at most " + scale.format(wcrt.orElseThrow());
      case UNBOUNDED -> "unbounded";
      case UNKNOWN -> "at least " + scale.format(reached);
    };
  }

  public String classicalFigure(TimeScale scale) {
    return classical.isPresent() ? scale.format(classical.getAsLong()) : "none";
  }

  /** Whether the witness misses the deadline. */
  public boolean isShownLate() {
    return reached > task.deadline();
  }

  /** Works out the witness's schedule. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(witness).map(each -> each.get().schedule());
  }

  /** The verdict and what qualifies it, in a few words. */
  public String remark(TimeScale scale) {
    String verdict =
        switch (verdict()) {
          case MET -> "met";
          case MISSED -> "MISSED";
          case UNDECIDED -> "undecided";
        };
    return verdict
        + (precision == Precision.EXACT ? ", exact" : "")
        + (precision == Precision.BOUND
            ? ", a bound: " + scale.format(reached) + " is reached"
            : "")
        + (drops ? ", drops activations" : "");
  }
}
