package lockstep.simulator.internal.binding;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lockstep.simulator.internal.trace.TraceLine;

/**
 * Built-in code for what a binding's rules cannot say, such as look-ahead. It sees each tracepoint
 * line before the rules do, in two steps: lines are noted on all cores, then translated in order.
 */
public interface Translator {
  /** What {@link #note} gives for a line that {@link #translate} need not see. */
  int SKIP = 0;

  /**
   * Takes the events of the line that is being translated, for that line's instance. An event is
   * its number in the model's {@code Tables}; a negative one is dropped.
   */
  interface Emitter {
    void emit(int event);

    /**
     * Reserves an event for this line, to be named by {@link #release} at a later line of its CPU.
     * Later events wait behind it, so the order is kept. It is {@code fallback} if a loss, the end,
     * another hold on that CPU or some thousands of lines come first.
     */
    void hold(int fallback);

    /** Names the event that this line's CPU holds, if it holds one. */
    void release(int event);
  }

  /** Each tracepoint that it needs, as "subsystem:name", with the events that it can become. */
  Map<String, List<String>> sources();

  /**
   * Sets of events that it cannot tell apart when only some tracepoints were recorded.
   *
   * @param recorded asked about a name without its subsystem
   * @param hasFlags whether the trace has the flags column
   */
  default List<List<String>> lookAlikes(Predicate<String> recorded, boolean hasFlags) {
    return List.of();
  }

  /** Boils a line down to what matters. Runs on any thread, so it uses nothing that changes. */
  int note(TraceLine line);

  /** The CPU is {@link TraceLine#ABSENT} in a trace without that column. */
  void translate(int note, int cpu, Emitter out);

  /** Forgets what it knew of a CPU, or of all if that is {@link TraceLine#ABSENT}. */
  void lose(int cpu);

  /** An independent translator in the same state. */
  Translator copy();
}
