package lockstep.simulator.internal.replay;

/**
 * A thread that a trace shows being woken or given a CPU.
 *
 * @param priority the kernel's: 0 to 99 are real-time, and lower is more urgent
 * @param runs how often it was given a CPU
 */
public record TracedThread(int pid, String name, int priority, long runs, long wakeups) {
  private static final int FIRST_NORMAL_PRIORITY = 100;

  public boolean isRealTime() {
    return priority < FIRST_NORMAL_PRIORITY;
  }

  /** A guess from the name, as in ksoftirqd/0, irq/24-eth0 and rcu_preempt. */
  boolean looksLikeKernelThread() {
    return name.contains("/") || name.startsWith("rcu") || name.equals("kthreadd");
  }
}
