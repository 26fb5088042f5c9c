package lockstep.simulator.internal.latency;

/** What a line means for latency. Mutable, so that a batch can use its signals again. */
final class Signal {
  enum Role {
    IRQS_OFF,
    IRQS_ON,
    PREEMPT_OFF,
    PREEMPT_ON,
    /** Preemption goes off in order to call the scheduler. */
    SCHEDULE_OFF,
    SCHEDULE_ON,
    SCHEDULER_ENTRY,
    SCHEDULER_EXIT,
    /** The scheduler returns to the idle loop, which keeps preemption off. */
    IDLE_EXIT,
    /** {@code first} is the task that is asked to reschedule. */
    NEED_RESCHED,
    /** From task {@code first} to task {@code second}. */
    SWITCH,
    /** {@code first} is the task. */
    WAKING,
    WAKEUP,
    /** {@code first} is the vector. */
    VECTOR_ENTRY,
    /** {@code first} is the IRQ's number. */
    DEVICE_ENTRY,
    HANDLER_EXIT,
    /** Any other line whose flags show a hard interrupt. */
    IN_HANDLER,
    NMI_ENTRY,
    NMI_EXIT,
    /** A handler has just run for {@code duration}. */
    NMI_HANDLED,
    /** rtsl's report of variable {@code first}. */
    RTSL_WINDOW,
    RTSL_MAXIMUM,
    /** rtsl's report of vector {@code first}, which arrived at {@code second}. */
    RTSL_IRQ,
    RTSL_NMI,
    LOSS,
    /** A comment for whoever reads the results. */
    NOTE
  }

  Role role = Role.NOTE;
  int index;
  int cpu;
  int pid;
  int flags;
  long nanos;
  long first;
  long second;
  long duration;

  /** Whether the line says if preemption changes for the scheduler's sake. */
  boolean tellsPurpose;

  boolean counterClock;
}
