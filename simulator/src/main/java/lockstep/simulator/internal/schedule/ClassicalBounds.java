package lockstep.simulator.internal.schedule;

import static lockstep.simulator.internal.schedule.tasks.Arrivals.NEVER;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Spacing;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.jspecify.annotations.Nullable;

/**
 * Busy-window analysis: Lehoczky's for fixed priorities, Spuri's for EDF, and Tindell and Clark's
 * passing of jitter along chains. It knows nothing of offsets or of dropped jobs.
 */
final class ClassicalBounds {
  private static final long LONGEST_WINDOW = 1_000_000_000_000_000L;
  private static final int MOST_ROUNDS = 100;

  /** Terms summed in all before it gives up, since a load near 1 makes windows endless. */
  private static final long MOST_WORK = 60_000_000;

  /**
   * A bound, and the scenario that it assumes.
   *
   * @param offset how long after the start of the busy window the worst job is released
   * @param blocker the task that starts just before the window, or -1
   * @param window the length of the busy window
   */
  record Bound(long response, long offset, int blocker, long window) {
    static final Bound NONE = new Bound(NEVER, 0, -1, 0);
  }

  private final TaskSet set;
  private final boolean knowsTies;
  private final @Nullable Spacing[] spacings;
  private final long[] jitter;
  private long work;

  private ClassicalBounds(TaskSet set, boolean knowsTies) {
    this.set = set;
    this.knowsTies = knowsTies;
    spacings = new Spacing[set.size()];
    Arrays.setAll(spacings, set::spacingOf);
    jitter = set.tasks().stream().mapToLong(Task::lag).toArray();
  }

  /** As the textbooks have it: every tie goes against the task. */
  static List<Bound> textbook(TaskSet set) {
    return new ClassicalBounds(set, false).solve();
  }

  /** With ties under EDF and FIFO broken as the schedulers break them. */
  static List<Bound> sharpened(TaskSet set) {
    return new ClassicalBounds(set, true).solve();
  }

  private List<Bound> solve() {
    for (int round = 0; ; round++) {
      List<Bound> bounds = set.all().stream().mapToObj(this::boundOf).toList();
      boolean changed = false;
      for (int index = 0; index < set.size(); index++) {
        int source = set.task(index).source();
        if (source >= 0) {
          long spread = jitter[source] + bounds.get(source).response - set.task(source).bcet();
          long inherited = spread + set.task(index).lag();
          if (inherited > jitter[index] && jitter[index] != NEVER) {
            boolean diverges = inherited > LONGEST_WINDOW || round > MOST_ROUNDS + set.size();
            jitter[index] = diverges ? NEVER : inherited;
            changed = true;
          }
        }
      }
      if (!changed) {
        return bounds;
      }
    }
  }

  private Bound boundOf(int task) {
    int[] rivals = set.rivalsOf(task).toArray();
    if (work > MOST_WORK
        || Arrays.stream(rivals)
            .anyMatch(rival -> spacings[rival] == null || jitter[rival] == NEVER)) {
      return Bound.NONE;
    }
    Load load = Load.of(set, Arrays.stream(rivals));
    if (load.exceedsAll()) {
      return Bound.NONE;
    }
    boolean fixed = set.processorOf(task).policy().isFixed();
    long[] unlimited = new long[rivals.length];
    Arrays.fill(unlimited, NEVER);
    long window =
        fixpoint(fixed ? blocking(blocker(task, 0)) : 0, rivals, unlimited, horizon(load));
    if (window == NEVER) {
      return Bound.NONE;
    }
    // A job that cannot be preempted is safe once it has had its first tick.
    long tail = set.processorOf(task).blocks() ? set.task(task).wcet() - 1 : 0;
    Bound worst = new Bound(0, 0, -1, window);
    for (long offset = 0; offset < window; ) {
      long next = NEVER;
      long[] limits = new long[rivals.length];
      for (int each = 0; each < rivals.length; each++) {
        int rival = rivals[each];
        if (rival == task || !fixed) {
          long ahead = offset + 1 + lead(task, rival);
          limits[each] = rival == task ? 0 : ahead;
          next = Math.min(next, offset + untilNextRelease(rival, ahead));
        } else {
          limits[each] = NEVER;
        }
      }
      int blocker = blocker(task, offset);
      long own = blocking(blocker) + demand(task, offset + 1) - tail;
      long safe = fixpoint(own, rivals, limits, LONGEST_WINDOW);
      if (safe == NEVER) {
        return Bound.NONE;
      }
      if (safe + tail - offset > worst.response) {
        worst = new Bound(safe + tail - offset, offset, blocker, window);
      }
      offset = next;
    }
    return worst;
  }

  /** At a load of exactly 1 the backlog repeats, so a window ends within a hyperperiod or never. */
  private static long horizon(Load load) {
    return load.takesAll()
        ? load.time().min(BigInteger.valueOf(LONGEST_WINDOW)).longValue()
        : LONGEST_WINDOW;
  }

  /** How much later than the task's job a rival's can be released and still go first. */
  private long lead(int task, int rival) {
    boolean edf = set.processorOf(task).policy() == Policy.EDF;
    long lead = edf ? set.task(task).deadline() - set.task(rival).deadline() : 0;
    return knowsTies && (lead > 0 || (lead == 0 && rival > task)) ? lead - 1 : lead;
  }

  private int blocker(int task, long offset) {
    if (!set.processorOf(task).blocks()) {
      return -1;
    }
    Task own = set.task(task);
    boolean edf = set.processorOf(task).policy() == Policy.EDF;
    return set.on(own.cpu())
        .filter(
            other ->
                edf
                    ? set.task(other).deadline() > own.deadline() + offset
                    : set.task(other).rank() > own.rank())
        .reduce((a, b) -> set.task(a).wcet() >= set.task(b).wcet() ? a : b)
        .orElse(-1);
  }

  private long blocking(int blocker) {
    return blocker < 0 ? 0 : set.task(blocker).wcet() - 1;
  }

  /** The first time by which {@code own} and all that the rivals release within limits is done. */
  private long fixpoint(long own, int[] rivals, long[] limits, long horizon) {
    long time = Math.max(1, own);
    while (time <= horizon && work <= MOST_WORK) {
      long needed = own;
      for (int each = 0; each < rivals.length; each++) {
        needed += demand(rivals[each], Math.min(time, limits[each]));
      }
      work += rivals.length + 4;
      if (needed <= time) {
        return time;
      }
      time = needed;
    }
    return NEVER;
  }

  private long demand(int task, long ticks) {
    return releases(task, ticks) * set.task(task).wcet();
  }

  private long releases(int task, long ticks) {
    return ticks <= 0 ? 0 : Objects.requireNonNull(spacings[task]).within(ticks + jitter[task]);
  }

  /** By how much a stretch must grow to hold one more release. */
  private long untilNextRelease(int task, long ticks) {
    long span = Objects.requireNonNull(spacings[task]).span(releases(task, ticks));
    return Math.max(0, span - jitter[task]) + 1 - ticks;
  }
}
