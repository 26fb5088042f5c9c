package lockstep.simulator.internal.debug;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.replay.Checkpoint;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.Step;
import org.jspecify.annotations.Nullable;

/**
 * What the one pass over a trace leaves behind: checkpoints, violations, losses and a coarse
 * account of each instance. One thread writes it while others read.
 */
final class Recording implements Replay.Watcher {
  /** Lines between checkpoints, unless they are large; a jump replays at most this many. */
  private static final int SPACING = 8192;

  private static final int CHECKPOINT_BYTES_PER_LINE = 2;
  private static final int MAX_INSTANCES_PER_STRETCH = 64;

  /** What the busiest instances did from one line to another. */
  record Stretch(long firstLine, long lastLine, List<Activity> activities) {}

  final Marks violations = new Marks();
  final Marks losses = new Marks();

  private final Replay replay;
  private final NavigableMap<Long, Checkpoint> checkpoints = new ConcurrentSkipListMap<>();
  private final NavigableMap<Long, Stretch> stretches = new ConcurrentSkipListMap<>();
  private final Map<Long, Activity> open = new HashMap<>();
  private @Nullable Activity latest;
  private long stretchEnd;
  private long lastCheckpoint;
  private volatile long reached;

  Recording(Replay replay) {
    this.replay = replay;
    checkpoints.put(0L, replay.checkpoint());
    replay.watch(this);
    replay.observe(this::add);
  }

  long lineCount() {
    return reached;
  }

  /** The checkpoint from which to replay this line. */
  Checkpoint before(long line) {
    return Objects.requireNonNull(checkpoints.floorEntry(Math.max(0, line - 1))).getValue();
  }

  /** The last line that is best replayed from the same checkpoint as this one. */
  long blockEnd(long line) {
    Long next = checkpoints.ceilingKey(line);
    return next == null ? reached : Math.min(next, reached);
  }

  /** Those that end at or after a line, in order. */
  Collection<Stretch> stretchesFrom(long line) {
    return stretches.tailMap(line, true).values();
  }

  private void add(Step step) {
    if (latest == null || latest.instance != step.instance()) {
      latest = open.computeIfAbsent(step.instance(), Activity::new);
    }
    latest.add(step);
  }

  @Override
  public void counted(long line, long instance, int cause) {
    violations.add(line, instance, cause);
  }

  @Override
  public void retracted() {
    violations.clear();
  }

  @Override
  public void lost(long line, int cpu) {
    losses.add(line, InstanceKey.ofCpu(cpu), -1);
  }

  @Override
  public void reached(long line) {
    long spacing = Math.max(SPACING, replay.checkpointBytes() / CHECKPOINT_BYTES_PER_LINE);
    if (line - lastCheckpoint >= spacing) {
      Checkpoint checkpoint = replay.checkpoint();
      checkpoints.put(checkpoint.line(), checkpoint);
      lastCheckpoint = line;
    }
    reached = line;
    if (line - stretchEnd >= SPACING) {
      closeStretch();
    }
  }

  void closeStretch() {
    if (reached > stretchEnd) {
      List<Activity> busiest =
          open.values().stream()
              .sorted(Comparator.comparingInt(activity -> -activity.events))
              .limit(MAX_INSTANCES_PER_STRETCH)
              .toList();
      stretches.put(reached, new Stretch(stretchEnd + 1, reached, busiest));
      stretchEnd = reached;
      open.clear();
      latest = null;
    }
  }
}
