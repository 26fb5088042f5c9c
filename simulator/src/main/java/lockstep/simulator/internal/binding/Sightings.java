package lockstep.simulator.internal.binding;

/** Which of the things that a binding looks for have turned up in a trace. */
final class Sightings {
  final boolean[] tracepoints;

  // By test: whether some line had its subject, and whether some line lacked it.
  final boolean[] answered;
  final boolean[] unanswered;
  boolean flags;
  boolean thread;
  boolean monitorLines;

  Sightings(int tracepointCount, int testCount) {
    tracepoints = new boolean[tracepointCount];
    answered = new boolean[testCount];
    unanswered = new boolean[testCount];
  }

  void addAll(Sightings other) {
    or(tracepoints, other.tracepoints);
    or(answered, other.answered);
    or(unanswered, other.unanswered);
    flags |= other.flags;
    thread |= other.thread;
    monitorLines |= other.monitorLines;
  }

  private static void or(boolean[] into, boolean[] from) {
    for (int i = 0; i < into.length; i++) {
      into[i] |= from[i];
    }
  }
}
