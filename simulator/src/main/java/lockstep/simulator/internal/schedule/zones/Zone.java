package lockstep.simulator.internal.schedule.zones;

import static lockstep.simulator.internal.schedule.tasks.Arrivals.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A difference-bound matrix in canonical form. Its variables are points in time, past and future,
 * and not clocks: letting time pass changes nothing, and what has no upper bound needs no
 * extrapolation. Time is in whole ticks, so no bound is strict.
 */
final class Zone {
  private int size;

  /** At {@code row * size + column}: the most that the row's point can be after the column's. */
  private long[] bounds;

  /** One point. */
  Zone() {
    this(1, new long[1]);
  }

  private Zone(int size, long[] bounds) {
    this.size = size;
    this.bounds = bounds;
  }

  Zone copy() {
    return new Zone(size, bounds.clone());
  }

  int size() {
    return size;
  }

  /** The most that {@code late} can be after {@code early}. */
  long most(At late, At early) {
    return sum(bounds[late.point() * size + early.point()], late.offset() - early.offset());
  }

  private static long sum(long a, long b) {
    return a == NEVER || b == NEVER ? NEVER : a + b;
  }

  /** Keeps the part in which {@code early} is not after {@code late}; false if there is none. */
  boolean order(At early, At late) {
    if (most(late, early) < 0) {
      return false;
    }
    if (most(early, late) > 0) {
      long bound = late.offset() - early.offset();
      int lateRow = late.point() * size;
      for (int row = 0; row < bounds.length; row += size) {
        long through = sum(bounds[row + early.point()], bound);
        if (through < bounds[row + late.point()]) {
          for (int column = 0; column < size; column++) {
            long path = sum(through, bounds[lateRow + column]);
            bounds[row + column] = Math.min(bounds[row + column], path);
          }
        }
      }
    }
    return true;
  }

  /** A time that is from {@code least} to {@code most} ticks after another. */
  At after(At from, long least, long most) {
    return after(List.of(from), least, most).get(0);
  }

  /**
   * Times that are all later by one and the same amount. If that is uncertain and there are
   * several, the result is the smallest zone around the true set.
   */
  List<At> after(List<At> times, long least, long most) {
    List<At> later = new ArrayList<>(times.size());
    if (least == most) {
      times.forEach(time -> later.add(time.plus(least)));
      return later;
    }
    int grown = size + times.size();
    int[] origin = new int[grown];
    for (int point = 0; point < grown; point++) {
      origin[point] = point < size ? point : times.get(point - size).point();
      if (point >= size) {
        later.add(new At(point, times.get(point - size).offset()));
      }
    }
    long[] wider = new long[grown * grown];
    for (int row = 0; row < grown; row++) {
      for (int column = 0; column < grown; column++) {
        long shift = (row < size) == (column < size) ? 0 : row < size ? -least : most;
        wider[row * grown + column] = sum(bounds[origin[row] * size + origin[column]], shift);
      }
    }
    size = grown;
    bounds = wider;
    return later;
  }

  /** The zone whose points are just these times. */
  Zone project(List<At> times) {
    int count = times.size();
    long[] kept = new long[count * count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        kept[row * count + column] = most(times.get(row), times.get(column));
      }
    }
    return new Zone(count, kept);
  }

  /** Forgets how late a point can be. */
  void allowLater(int point) {
    Arrays.fill(bounds, point * size, (point + 1) * size, NEVER);
    bounds[point * size + point] = 0;
  }

  boolean includes(Zone other) {
    for (int cell = 0; cell < bounds.length; cell++) {
      if (bounds[cell] < other.bounds[cell]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Gives a value to each point that has none ({@code NEVER}), in agreement with those that have. A
   * canonical matrix never needs a choice undone.
   */
  void complete(long[] values) {
    for (int point = 0; point < size; point++) {
      if (values[point] != NEVER) {
        continue;
      }
      long earliest = -NEVER;
      long latest = NEVER;
      for (int other = 0; other < size; other++) {
        if (values[other] != NEVER) {
          long before = bounds[other * size + point];
          earliest = before == NEVER ? earliest : Math.max(earliest, values[other] - before);
          latest = Math.min(latest, sum(bounds[point * size + other], values[other]));
        }
      }
      // The points are fixed backwards in time, so the latest leaves the least idle time.
      values[point] = latest != NEVER ? latest : earliest != -NEVER ? earliest : 0;
    }
  }
}
