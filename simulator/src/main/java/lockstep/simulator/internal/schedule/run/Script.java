package lockstep.simulator.internal.schedule.run;

import java.util.function.LongSupplier;
import lockstep.simulator.internal.schedule.tasks.Arrivals;

/** Decides all that one task leaves open. */
public interface Script {
  /** Gives the arrivals from the environment in order, and then {@link Arrivals#NEVER}. */
  LongSupplier arrivals();

  /** When an activation is released. They count from 0, dropped ones included. */
  long release(int activation, long arrival);

  /** How long a job runs. They count from 0, without the dropped ones. */
  long cost(int job);
}
