package lockstep.simulator.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lockstep.model.internal.support.Wording;

/** Puts violations into words, the same on the command line, in the window and in reports. */
public final class Explanation {
  private static final int MAX_NAMED = 4;

  private Explanation() {}

  /** "line 753 (87.317805, CPU 0, pid 49)". */
  public static String place(Violation violation) {
    List<String> parts = new ArrayList<>();
    if (!violation.timestamp().isEmpty()) {
      parts.add(violation.timestamp());
    }
    if (violation.cpu() >= 0) {
      parts.add("CPU " + violation.cpu());
    }
    if (violation.pid() >= 0) {
      parts.add("pid " + violation.pid());
    }
    return "line "
        + violation.line()
        + (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
  }

  /** "wip refuses sched_waking": what the violations of one cause have in common. */
  public static String headline(Violation violation) {
    List<String> names = violation.blockedBy().stream().map(Violation.Refusal::automaton).toList();
    List<String> shown = new ArrayList<>(names);
    if (names.size() > MAX_NAMED) {
      shown = new ArrayList<>(names.subList(0, MAX_NAMED - 1));
      shown.add(names.size() - shown.size() + " more");
    }
    if (violation.event().equals(Violation.TIMEOUT) && !violation.reason().isEmpty()) {
      return Wording.list(shown) + " runs out of time";
    }
    boolean certain = violation.blockedBy().get(0).certain();
    return Wording.list(shown)
        + (names.size() == 1 ? " refuses " : certain ? " refuse " : " between them refuse ")
        + violation.event();
  }

  /** "wip has been in preemptive since line 749". */
  public static String stance(Violation.Refusal refusal) {
    if (!refusal.certain()) {
      return refusal.automaton() + " may be in " + refusal.state();
    }
    return refusal.automaton()
        + " has been in "
        + refusal.state()
        + (refusal.sinceLine() == 0 ? " from the start" : " since line " + refusal.sinceLine());
  }

  /** What probably happened, in a sentence or two. */
  public static String likelyCause(Violation violation) {
    if (!violation.reason().isEmpty()) {
      return Character.toUpperCase(violation.reason().charAt(0))
          + violation.reason().substring(1)
          + ".";
    }
    if (violation.missing().isEmpty()) {
      return "No run of missing events was found that would make it legal.";
    }
    return "It is as if "
        + String.join(", then ", violation.missing())
        + " had not been traced."
        + (violation.isTracingGap()
            ? " The line's own flags say that "
                + violation.contradiction()
                + ", so this is a gap in the tracing rather than a kernel bug."
            : "");
  }

  /** The whole of it in a short paragraph, which mentions lines as "line N". */
  public static String summary(Violation violation) {
    return headline(violation)
        + ": "
        + violation.blockedBy().stream()
            .limit(MAX_NAMED)
            .map(Explanation::stance)
            .collect(Collectors.joining("; "))
        + ". "
        + likelyCause(violation);
  }
}
