package lockstep.simulator.internal.schedule.run;

import java.util.List;
import java.util.function.LongSupplier;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Arrivals.Move;
import lockstep.simulator.internal.schedule.tasks.Task;

/** As much work as the task can release from {@code start} on: a critical instant. */
public record EagerScript(Task task, long start) implements Script {
  @Override
  public LongSupplier arrivals() {
    return new Walk();
  }

  @Override
  public long release(int activation, long arrival) {
    return Math.max(arrival, Math.min(start, arrival + task.lag()));
  }

  @Override
  public long cost(int job) {
    return task.wcet();
  }

  /** Takes the earliest move each time, but waits for the start where it may. */
  private final class Walk implements LongSupplier {
    private int place;
    private long reset;
    private long now;

    @Override
    public long getAsLong() {
      List<Arrivals.Place> places = task.arrivals().places();
      // After this many moves without an arrival the walk is going round in circles.
      for (long left = (places.size() + 1L) * places.size(); left > 0; left--) {
        Move first = null;
        for (Move move : places.get(place).moves()) {
          if (now <= reset + move.latest() && (first == null || precedes(move, first))) {
            first = move;
          }
        }
        if (first == null) {
          break;
        }
        now = timeOf(first);
        reset = first.resets() ? now : reset;
        place = first.to();
        if (first.arrives()) {
          return now;
        }
      }
      return Arrivals.NEVER;
    }

    private boolean precedes(Move move, Move other) {
      return move.arrives() == other.arrives() ? timeOf(move) < timeOf(other) : move.arrives();
    }

    private long timeOf(Move move) {
      long wanted = Math.max(Math.max(now, start - task.lag()), reset + move.earliest());
      return Math.min(wanted, reset + move.latest());
    }
  }
}
