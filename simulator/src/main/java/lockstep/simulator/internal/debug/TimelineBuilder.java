package lockstep.simulator.internal.debug;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.LongStream;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Rerun;
import lockstep.simulator.internal.replay.Step;
import org.jspecify.annotations.Nullable;

/** Sums lines up for a timeline: by replaying them if they are few, else from the recording. */
final class TimelineBuilder {
  private static final int MAX_EXACT_LINES = 400_000;
  private static final int MAX_LANES = 64;

  private final Playback playback;
  private final boolean localToCpu;
  private final Timeline frame;
  private final Map<Long, Map<Integer, Activity>> byInstance = new HashMap<>();

  TimelineBuilder(Playback playback, boolean localToCpu, long first, long last, int buckets) {
    this.playback = playback;
    this.localToCpu = localToCpu;
    long lines = last - first + 1;
    int count = (int) Math.max(1, Math.min(buckets, lines));
    frame = new Timeline(first, last, count, List.of(), List.of(), lines <= MAX_EXACT_LINES);
  }

  Timeline build(OptionalLong wanted) {
    if (frame.exact()) {
      replayLines();
    } else {
      spreadStretches();
    }
    Map<Long, Lane> lanes = new TreeMap<>();
    LongStream.concat(wanted.stream(), busiest()).forEach(key -> lanes.put(key, lane(key)));
    int[] violations = new int[frame.buckets()];
    playback.recording.violations.forEach(
        frame.firstLine(),
        frame.lastLine(),
        mark -> {
          violations[frame.bucketOf(mark.line())]++;
          Lane lane = lanes.get(mark.instance());
          if (lane != null) {
            lane.violations[frame.bucketOf(mark.line())]++;
          }
        });
    playback.recording.losses.forEach(
        frame.firstLine(), frame.lastLine(), mark -> markLoss(lanes.values(), mark));
    long before = frame.firstLine() - 1;
    return playback.ask(
        before,
        before,
        new Rerun.Visitor() {},
        rerun -> {
          lanes.forEach((key, lane) -> carryStates(lane, rerun.stateOf(key).states()));
          return new Timeline(
              frame.firstLine(),
              frame.lastLine(),
              frame.buckets(),
              List.copyOf(lanes.values()),
              Arrays.stream(violations).boxed().toList(),
              frame.exact());
        });
  }

  private void replayLines() {
    playback.visit(
        frame.firstLine(),
        frame.lastLine(),
        new Rerun.Visitor() {
          @Override
          public void step(Step step) {
            if (step.line() >= frame.firstLine()) {
              cell(step.instance(), frame.bucketOf(step.line())).add(step);
            }
          }
        });
  }

  private void spreadStretches() {
    for (Recording.Stretch stretch : playback.recording.stretchesFrom(frame.firstLine())) {
      if (stretch.firstLine() > frame.lastLine()) {
        break;
      }
      double lines = stretch.lastLine() - stretch.firstLine() + 1;
      int from = frame.bucketOf(Math.max(stretch.firstLine(), frame.firstLine()));
      int to = frame.bucketOf(Math.min(stretch.lastLine(), frame.lastLine()));
      for (int bucket = from; bucket <= to; bucket++) {
        long overlap =
            Math.min(stretch.lastLine() + 1, frame.lineOf(bucket + 1))
                - Math.max(stretch.firstLine(), frame.lineOf(bucket));
        for (Activity activity : stretch.activities()) {
          cell(activity.instance, bucket)
              .add(activity, (int) Math.round(activity.events * overlap / lines));
        }
      }
    }
  }

  private Activity cell(long instance, int bucket) {
    return byInstance
        .computeIfAbsent(instance, unused -> new HashMap<>())
        .computeIfAbsent(bucket, unused -> new Activity(instance));
  }

  private LongStream busiest() {
    Map<Long, Long> events = new HashMap<>();
    byInstance.forEach(
        (key, cells) -> events.put(key, cells.values().stream().mapToLong(c -> c.events).sum()));
    return events.entrySet().stream()
        .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
        .limit(MAX_LANES)
        .mapToLong(Map.Entry::getKey);
  }

  private Lane lane(long instance) {
    var lane = new Lane(instance, frame.buckets());
    byInstance.getOrDefault(instance, Map.of()).forEach((at, cell) -> lane.activities[at] = cell);
    return lane;
  }

  private void markLoss(Collection<Lane> lanes, Marks.Mark loss) {
    for (Lane lane : lanes) {
      boolean spared =
          localToCpu
              && InstanceKey.isCpu(loss.instance())
              && InstanceKey.isCpu(lane.instance())
              && lane.instance() != loss.instance();
      lane.losses[frame.bucketOf(loss.line())] |= !spared;
    }
  }

  private static void carryStates(Lane lane, @Nullable StateSet atStart) {
    StateSet states = atStart;
    for (int bucket = 0; bucket < lane.atEnd.length; bucket++) {
      Activity activity = lane.activities[bucket];
      states = lane.losses[bucket] ? null : activity != null ? activity.last : states;
      lane.atEnd[bucket] = states;
    }
  }
}
