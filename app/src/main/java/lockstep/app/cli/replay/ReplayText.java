package lockstep.app.cli.replay;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.replay.Cause;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.TracedThread;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceLine;

/** A replay's result for people to read. */
final class ReplayText {
  private static final int MAX_CAUSES = 20;
  private static final int MAX_THREADS = 10;
  private static final int MAX_ACCEPTED = 6;

  private final PrintWriter out;

  ReplayText(PrintWriter out) {
    this.out = out;
  }

  /** Prints violations as they happen. */
  Replay.Watcher live() {
    return new Replay.Watcher() {
      private boolean printed;

      @Override
      public void explained(Violation violation) {
        out.println(Explanation.place(violation) + ": " + Explanation.summary(violation));
        out.flush();
        printed = true;
      }

      @Override
      public void retracted() {
        if (printed) {
          out.println("The violations above do not count: another CPU's events were overwritten.");
        }
        printed = false;
      }
    };
  }

  void print(ReplayResult result, boolean afterLive) {
    if (afterLive && !result.violations().isEmpty()) {
      out.println();
    }
    List<Cause> causes =
        result.causes().stream()
            .filter(cause -> !cause.doubtful() || result.shortfall().fields().isEmpty())
            .sorted(Comparator.comparing(Cause::doubtful).thenComparingLong(c -> -c.count()))
            .limit(MAX_CAUSES)
            .toList();
    causes.forEach(this::print);
    long rest = result.violationCount() - causes.stream().mapToLong(Cause::count).sum();
    if (rest > 0) {
      out.println(
          "Not shown (see --json): "
              + Wording.count(rest, "violation")
              + (causes.size() == MAX_CAUSES
                  ? " of rarer causes."
                  : " of automata that this trace cannot check."));
      out.println();
    }
    out.println(verdict(result));
    if (result.monitored() > 0) {
      Coverage.Share share = result.coverage().total();
      out.printf(
          Locale.ROOT,
          "Monitored %.1f%% of %s; visited %,d of %s and %,d of %s.%n",
          Math.floor(1000 * result.monitoredShare()) / 10,
          Wording.count(result.events(), "model event"),
          share.visitedStates(),
          Wording.count(share.states(), "state"),
          share.visitedTransitions(),
          Wording.count(share.transitions(), "transition"));
    }
  }

  private static String verdict(ReplayResult result) {
    String extent =
        Wording.count(result.steps(), "step")
            + " in "
            + Wording.count(result.lines(), "line")
            + ".";
    return switch (result.verdict()) {
      case HOLDS -> "No violation: " + extent;
      case VIOLATED ->
          Wording.count(result.violationCount(), "violation")
              + (result.violationCount() > 1
                  ? " of " + Wording.count(result.causes().size(), "cause")
                  : "")
              + ": "
              + extent;
      case UNCHECKED, NEEDS_THREAD -> "No verdict: " + extent;
    };
  }

  private void print(Cause cause) {
    Violation first = cause.first();
    out.println(
        Explanation.headline(first)
            + (cause.count() > 1 ? ", " + Wording.count(cause.count(), "time") : ""));
    out.println((cause.count() > 1 ? "  First at " : "  At ") + Explanation.place(first) + ":");
    out.println("    " + TraceLine.printable(first.text()));
    for (Violation.Refusal refusal : first.blockedBy()) {
      out.println("  " + Explanation.stance(refusal) + ".");
      out.println("    It would accept: " + accepted(refusal.accepts()));
      if (!refusal.recent().isEmpty()) {
        out.println(
            refusal.recent().stream()
                .map(past -> past.event() + " (" + past.line() + ")")
                .collect(Collectors.joining(", ", "    Its last events: ", "")));
      }
    }
    out.println("  " + Explanation.likelyCause(first));
    if (cause.doubtful()) {
      out.println("  The trace has no such event at all, so it may not have been recorded.");
    }
    if (cause.count() > 1) {
      long unnamed = cause.count() - cause.lines().size();
      out.println(
          cause.lines().stream()
                  .skip(1)
                  .map(String::valueOf)
                  .collect(
                      Collectors.joining(
                          ", ", cause.count() > 2 ? "  Also at lines " : "  Also at line ", ""))
              + (unnamed > 0 ? " and " + Wording.count(unnamed, "other") : "")
              + ".");
    }
    out.println();
  }

  private static String accepted(List<String> events) {
    if (events.size() > MAX_ACCEPTED + 1) {
      return String.join(", ", events.subList(0, MAX_ACCEPTED))
          + " and "
          + (events.size() - MAX_ACCEPTED)
          + " more";
    }
    return events.isEmpty() ? "nothing" : String.join(", ", events);
  }

  static String threadChoice(List<TracedThread> threads) {
    var text = new StringBuilder("the model follows one thread: choose it with --pid N");
    if (!threads.isEmpty()) {
      text.append(
          String.format(
              "; the likeliest are%n%9s  %-16s %8s  %s", "pid", "name", "wakeups", "class"));
    }
    for (TracedThread thread : threads.subList(0, Math.min(MAX_THREADS, threads.size()))) {
      text.append(
          String.format(
              Locale.ROOT,
              "%n%9d  %-16s %,8d  %s",
              thread.pid(),
              TraceLine.printable(thread.name()),
              thread.wakeups(),
              thread.isRealTime() ? "real-time" : "normal"));
    }
    return text.toString();
  }
}
