package lockstep.simulator.internal.schedule.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Situation.Feed;
import lockstep.simulator.internal.schedule.zones.Situation.Pending;
import org.jspecify.annotations.Nullable;

/**
 * Puts states into a normal form, with only the points that still matter. Periodic sources are
 * merged: they share point 0, and their phases belong to the discrete part.
 */
final class Packer {
  /** The discrete part of a state. Equal keys have zones over the same points. */
  static final class Key {
    private final long[] words;

    private Key(long[] words) {
      this.words = words;
    }

    int size() {
      return words.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(words, key.words);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : words) {
        hash = (hash + word) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** A state in normal form, and which time of the old zone each of its points is. */
  record Packed(Key key, Situation state, List<At> points) {}

  private final TaskSet set;
  private final int[] members;
  private final boolean[] merged;
  private List<At> points = new ArrayList<>();
  private long[] words = new long[64];
  private int wordCount;
  private long phase;

  Packer(TaskSet set, BitSet tasks) {
    this.set = set;
    members = tasks.stream().toArray();
    merged = new boolean[set.size()];
    for (int task : members) {
      merged[task] = set.task(task).arrivals().isRigid();
    }
  }

  Packed pack(Situation from) {
    points = new ArrayList<>();
    wordCount = 0;
    for (int task : members) {
      if (merged[task] && points.isEmpty()) {
        phase = Objects.requireNonNull(from.feeds[task]).arrival().offset();
        points.add(new At(0, phase));
      }
    }
    var state = new Situation(set.size(), from.queues.size());
    for (int task : members) {
      Feed feed = from.feeds[task];
      List<At> messages = from.messages.get(task);
      if (feed != null) {
        state.feeds[task] = pack(task, feed);
      } else {
        word(-1L - messages.size());
        state.messages.set(task, messages.stream().map(this::point).toList());
      }
    }
    for (int cpu = 0; cpu < from.queues.size(); cpu++) {
      At choice = from.choices[cpu];
      word(from.queues.get(cpu).size() * 2L + (choice == null ? 0 : 1));
      state.choices[cpu] = choice == null ? null : point(choice);
      List<Pending> queue = new ArrayList<>();
      for (Pending job : from.queues.get(cpu)) {
        word(job.task() * 2L + (job.finish() == null ? 0 : 1));
        At release = keep(job.release(), isPunctual(job.task()));
        queue.add(
            new Pending(job.task(), release, job.finish() == null ? null : point(job.finish())));
      }
      state.queues.set(cpu, queue);
    }
    state.zone = from.zone.project(points);
    return new Packed(new Key(Arrays.copyOf(words, wordCount)), state, points);
  }

  private Feed pack(int task, Feed feed) {
    Arrivals.Move move = feed.move();
    word(move.to() * 4L + (move.resets() ? 2 : 0) + (move.arrives() ? 1 : 0));
    At arrival = keep(feed.arrival(), merged[task]);
    At reset = move.resets() ? arrival : keep(feed.reset(), merged[task]);
    return new Feed(move, reset, arrival, set.task(task).lag() == 0 ? arrival : point(feed.due()));
  }

  /**
   * Lets more zones include each other. Except under EDF, a release decides nothing once the job is
   * queued, and only its earliest time counts for the response.
   */
  void forgetLateReleases(Situation packed) {
    for (List<Pending> queue : packed.queues) {
      for (Pending job : queue) {
        if (!isPunctual(job.task()) && set.processorOf(job.task()).policy() != Policy.EDF) {
          packed.zone.allowLater(job.release().point());
        }
      }
    }
  }

  private boolean isPunctual(int task) {
    return merged[task] && set.task(task).lag() == 0;
  }

  private At keep(At time, boolean isMerged) {
    if (!isMerged) {
      return point(time);
    }
    word(time.offset() - phase);
    return new At(0, time.offset() - phase);
  }

  private At point(At time) {
    points.add(time);
    return new At(points.size() - 1, 0);
  }

  private void word(long word) {
    if (wordCount == words.length) {
      words = Arrays.copyOf(words, wordCount * 2);
    }
    words[wordCount++] = word;
  }
}
