package lockstep.api;

import java.util.List;

/** What a replay found. */
public interface TraceResult {
  /** How many model events were accepted. */
  long steps();

  long violationCount();

  /** The first 1000 violations, in file order. */
  List<Refusal> violations();

  /** What else to know, such as lost events and lines that were not understood. */
  List<String> notices();

  /** An event that the model refused. */
  interface Refusal {
    /** Counted from 1 in the uncompressed text. */
    long line();

    String event();

    /** The automata that refuse it. */
    List<String> blockedBy();

    /** Why, in a short paragraph. */
    String explanation();
  }
}
