package lockstep.simulator.internal.trace;

/** The kind of text that a trace is, told from its first lines. */
public enum TraceForm {
  /** Lines of tracefs, trace-cmd or perf, with at least one column before the tracepoint. */
  KERNEL,
  /** Tracepoints with no column before them, as tracefs prints without {@code context-info}. */
  BARE_TRACEPOINTS,
  /** What the thread model paper's {@code perf thread_model} prints. */
  THREAD_MODEL,
  /** One event a line. */
  EVENT_LIST,
  /** No line has been understood yet. */
  UNKNOWN
}
