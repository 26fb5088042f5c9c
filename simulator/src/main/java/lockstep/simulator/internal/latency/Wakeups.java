package lockstep.simulator.internal.latency;

/** How long a thread waited between being woken and being switched in, on one CPU. */
public record Wakeups(int pid, Distribution latencies) {}
