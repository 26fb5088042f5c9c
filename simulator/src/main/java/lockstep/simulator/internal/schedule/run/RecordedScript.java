package lockstep.simulator.internal.schedule.run;

import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Task;

/** The times of a run that a search has found. Past its end, things happen as late as they can. */
public record RecordedScript(Task task, List<Long> arrived, List<Long> released, List<Long> costs)
    implements Script {
  @Override
  public LongSupplier arrivals() {
    Iterator<Long> times = arrived.iterator();
    return () -> times.hasNext() ? times.next() : Arrivals.NEVER;
  }

  @Override
  public long release(int activation, long arrival) {
    return activation < released.size() ? released.get(activation) : arrival + task.lag();
  }

  @Override
  public long cost(int job) {
    return job < costs.size() ? costs.get(job) : task.wcet();
  }
}
