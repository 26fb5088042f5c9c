package lockstep.simulator.internal.latency;

import java.util.Objects;
import lockstep.simulator.internal.trace.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * A moment on one CPU, such as the start of a window; or no moment. It is used again and again, and
 * looks its line up only if that turns out to matter.
 */
final class Mark {
  long nanos;

  /** The time, less that of the NMIs so far. */
  long outsideNmis;

  /** The time, less that of all interrupts so far. */
  long threadTime;

  int pid;
  int flags;

  private boolean set;
  private int index;
  private @Nullable Chunk chunk;
  private @Nullable Place place;

  boolean isSet() {
    return set;
  }

  void clear() {
    set = false;
  }

  Mark set(Signal signal, Chunk current) {
    set = true;
    nanos = signal.nanos;
    pid = signal.pid;
    flags = signal.flags;
    index = signal.index;
    chunk = current;
    place = null;
    return this;
  }

  void set(Mark other) {
    set = other.set;
    nanos = other.nanos;
    outsideNmis = other.outsideNmis;
    threadTime = other.threadTime;
    pid = other.pid;
    flags = other.flags;
    index = other.index;
    chunk = other.chunk;
    place = other.place;
  }

  Place place() {
    if (place == null) {
      place = Place.of(Objects.requireNonNull(chunk).line(index));
    }
    return place;
  }

  /** Must be called before the chunk that holds the marks' lines is given back. */
  static void keep(Mark... marks) {
    for (Mark mark : marks) {
      if (mark.set) {
        mark.place();
      }
    }
  }
}
