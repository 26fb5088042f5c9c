package lockstep.simulator.internal.binding;

/** Names a running copy of a model by a long: the only one, a CPU's or a task's. */
public final class InstanceKey {
  public static final long GLOBAL = -1;

  private static final long TASK_BIT = 1L << 40;

  private InstanceKey() {}

  /** A trace without CPUs has the one global instance. */
  public static long ofCpu(int cpu) {
    return cpu < 0 ? GLOBAL : cpu;
  }

  /** Every CPU has an idle task of its own, though all have pid 0. */
  public static long ofTask(long pid, int cpu) {
    return pid == 0 && cpu >= 0 ? -2L - cpu : pid ^ TASK_BIT;
  }

  public static boolean isCpu(long key) {
    return key >= 0 && key <= Integer.MAX_VALUE;
  }

  public static boolean isTask(long key) {
    return key != GLOBAL && !isCpu(key);
  }

  /** The pid of a task's key. */
  public static long pid(long key) {
    return isIdle(key) ? 0 : key ^ TASK_BIT;
  }

  /** "CPU 0", "pid 55", or "" for the global instance. */
  public static String label(long key) {
    if (isIdle(key)) {
      return "the idle task of CPU " + (-2 - key);
    }
    return key == GLOBAL ? "" : isCpu(key) ? "CPU " + key : "pid " + pid(key);
  }

  private static boolean isIdle(long key) {
    return key < GLOBAL && key >= -2L - Integer.MAX_VALUE;
  }
}
