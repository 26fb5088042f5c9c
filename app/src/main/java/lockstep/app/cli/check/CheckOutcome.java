package lockstep.app.cli.check;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import lockstep.app.cli.support.Json;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.check.Finding.Severity;
import lockstep.model.internal.check.IncompleteCheck;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A check's result, as text and as JSON.
 *
 * @param incomplete set if a limit ended the check
 * @param cause the automata to blame for blocking, if it blocks and they are known
 */
record CheckOutcome(
    CheckReport report,
    @Nullable IncompleteCheck incomplete,
    @Nullable List<String> cause,
    boolean strict,
    boolean listsRedundant) {

  /** Text shows this many findings of a kind; JSON has them all. */
  private static final int SHOWN_PER_KIND = 20;

  boolean fails() {
    return strict ? !report.findings().isEmpty() : report.hasErrors();
  }

  Json json() {
    Json json =
        new Json()
            .put("automata", report.automata())
            .put("events", report.events())
            .put("states", isCounted() ? report.states() : null)
            .put("transitions", isCounted() ? report.transitions() : null)
            .put("nonblocking", verdict(report.nonblocking()))
            .put("deterministic", report.deterministic())
            .put("controllable", verdict(report.controllable()))
            .put("findings", report.findings().stream().map(this::json).toList())
            .put("notes", report.notes());
    if (listsRedundant) {
      json.put("redundant", report.redundant());
    }
    if (incomplete != null) {
      json.put("limit", incomplete.getMessage()).put("statesAtLeast", report.states());
    }
    return json;
  }

  private Json json(Finding finding) {
    Json json =
        new Json()
            .put("kind", finding.kind().id())
            .put("severity", severity(finding).id())
            .put("automaton", finding.automaton())
            .put("state", finding.state())
            .put("event", finding.event())
            .put("trace", finding.trace())
            .put("message", finding.message());
    if (finding.kind().isBlocking()) {
      json.put("deadlock", finding.kind() == Finding.Kind.DEADLOCK).put("cause", cause);
    }
    return json;
  }

  void print(PrintWriter out) {
    out.println(
        report.size()
            + (isCounted()
                ? ", " + CheckReport.count(report.transitions(), "transition")
                : " so far"));
    out.println(
        String.join(
            ", ",
            word(verdict(report.nonblocking()), "nonblocking", "blocking"),
            word(report.deterministic(), "deterministic", "nondeterministic"),
            word(verdict(report.controllable()), "controllable", "uncontrollable")));
    for (Finding.Kind kind : Finding.Kind.values()) {
      List<Finding> found = report.findings().stream().filter(f -> f.kind() == kind).toList();
      found.stream().limit(SHOWN_PER_KIND).forEach(finding -> print(finding, out));
      if (found.size() > SHOWN_PER_KIND) {
        out.printf(
            Locale.ROOT,
            "... and %,d more of kind %s; --json lists them all%n",
            found.size() - SHOWN_PER_KIND,
            kind.id());
      }
    }
    if (listsRedundant) {
      out.println(
          report.redundant().isEmpty()
              ? "No specification is redundant."
              : "Redundant, each as long as the others stay: " + Wording.list(report.redundant()));
    }
    report.notes().forEach(note -> out.println("note: " + note));
  }

  private void print(Finding finding, PrintWriter out) {
    out.println(severity(finding).id() + " [" + finding.kind().id() + "] " + finding.message());
    List<String> trace = finding.trace();
    if (trace != null) {
      out.println("  trace: " + (trace.isEmpty() ? "(at the start)" : String.join(" ", trace)));
    }
    if (finding.kind().isBlocking() && cause != null) {
      out.println(
          "  cause: "
              + Wording.list(cause.stream().map(a -> a + " in " + finding.end().get(a)).toList()));
    }
  }

  private boolean isCounted() {
    return incomplete == null || incomplete.isCounted();
  }

  /** Null if it is unknown: a search that ended early may have missed the counterexample. */
  private @Nullable Boolean verdict(boolean holds) {
    return (holds && incomplete != null) ? null : holds;
  }

  private static String word(@Nullable Boolean verdict, String yes, String no) {
    return verdict == null ? "unknown whether " + yes : verdict ? yes : no;
  }

  private Severity severity(Finding finding) {
    return strict ? Severity.ERROR : finding.severity();
  }
}
