package lockstep.simulator.internal.schedule;

/** Whether deadlines are met in every run. */
public enum Verdict {
  MET,
  MISSED,
  UNDECIDED
}
