package lockstep.simulator.internal.schedule.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lockstep.simulator.internal.schedule.tasks.Arrivals.Move;
import org.jspecify.annotations.Nullable;

/**
 * A symbolic state, and while a step is being taken, what that step did. Whatever is uncertain is
 * chosen ahead: each environment already has the time of its next move, and each started job the
 * time of its finish.
 */
final class Situation {
  /**
   * An environment's next move, the clock's last reset once it is made, and when it takes effect.
   */
  record Feed(Move move, At reset, At arrival, At due) {}

  /** An unfinished job. Once started, it has the finish that it gets if no other job starts. */
  record Pending(int task, At release, @Nullable At finish) {}

  Zone zone;

  /** By task; null if nothing more will arrive. */
  final @Nullable Feed[] feeds;

  /** By task: when the completions that are on their way to it will release it. */
  final List<List<At>> messages;

  /** By processor, in the order in which they will run. The inner lists are never changed. */
  final List<List<Pending>> queues;

  /** By processor: the instant at whose end a non-preemptive one has to choose a job. */
  final @Nullable At[] choices;

  /** What the step did, for a witness. */
  final List<Fact> facts;

  At now = new At(0, 0);

  /** Whether the step let in times that may not be possible. */
  boolean widened;

  /** Whether the step left out times that are possible. */
  boolean narrowed;

  /** A time or a length of time that a step decided for a task. */
  record Fact(Kind kind, int task, At time) {
    enum Kind {
      ARRIVAL,
      RELEASE,
      DROP,
      /** The job that starts now would finish at that time. */
      COST
    }
  }

  Situation(int tasks, int processors) {
    zone = new Zone();
    feeds = new Feed[tasks];
    messages = new ArrayList<>(Collections.nCopies(tasks, List.of()));
    queues = new ArrayList<>(Collections.nCopies(processors, List.of()));
    choices = new At[processors];
    facts = new ArrayList<>();
  }

  Situation(Situation other) {
    zone = other.zone.copy();
    feeds = other.feeds.clone();
    messages = new ArrayList<>(other.messages);
    queues = new ArrayList<>(other.queues);
    choices = other.choices.clone();
    facts = new ArrayList<>(other.facts);
    now = other.now;
    widened = other.widened;
    narrowed = other.narrowed;
  }
}
