package lockstep.simulator.internal.replay;

import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.trace.ScanSummary;
import lockstep.simulator.internal.trace.TraceForm;

/** Words what a replay has to say besides its violations. */
final class Notices {
  private static final int MAX_NAMED = 12;

  private final Plan plan;
  private final List<String> notices = new ArrayList<>();

  Notices(Plan plan) {
    this.plan = plan;
  }

  List<String> list() {
    return List.copyOf(notices);
  }

  void nothingChecked(long events) {
    if (events == 0) {
      notices.add("The trace holds none of the model's events, so nothing was checked.");
    } else if (!plan.infers) {
      notices.add(
          "Nothing was checked: watching begins after a start event ("
              + named(plan.binding.startEvents())
              + "), and no event followed one. Synchronising by inference (--sync infer) checks"
              + " from the first line.");
    }
  }

  void overwhelmed() {
    notices.add(
        "Some events were not checked: the model has too many reachable states to infer which"
            + " one it is in (the limit is about "
            + Wording.count(StateSpace.MAX_STATES, "state")
            + "). Give its binding a start event, keep fewer automata (--only), or begin in the"
            + " initial state (--sync initial).");
  }

  void shortfall(Shortfall shortfall, boolean violated) {
    if (shortfall.threadAbsent()) {
      notices.add("No line of the trace mentions pid " + plan.options.pid().orElseThrow() + ".");
    }
    if (plan.binding.usesMonitorLines() && plan.options.monitor().isEmpty()) {
      notices.add("The events were taken from the kernel monitor's own rv: lines.");
    }
    if (!shortfall.lacksInput()) {
      return;
    }
    if (!shortfall.fields().isEmpty()) {
      notices.add("The binding tests what no line has: " + named(shortfall.fields()) + ".");
    }
    if (!shortfall.tracepoints().isEmpty()) {
      notices.add(
          "The trace has no line of "
              + named(shortfall.tracepoints())
              + ". To record all that the model needs:\n  "
              + shortfall.recordCommand());
    }
    int automata = plan.tables.automata().size();
    if (!shortfall.events().isEmpty() && automata > 1) {
      notices.add("So these events cannot be seen: " + Wording.list(shortfall.events()) + ".");
    }
    if (shortfall.checkable().size() < automata) {
      doubt(shortfall.checkable(), violated);
    }
    if (plan.tables.model().binding() == null && !plan.binding.usesMonitorLines()) {
      notices.add("The model has no binding, so its events were matched to tracepoints by name.");
    }
    if (!shortfall.unusedMonitor().isEmpty()) {
      notices.add(
          "The kernel monitor's own lines can be replayed instead:\n  --rv "
              + shortfall.unusedMonitor());
    }
  }

  private void doubt(List<String> checkable, boolean violated) {
    if (violated) {
      notices.add("If those happened and were not recorded, that alone can cause violations.");
    }
    if (!checkable.isEmpty()) {
      notices.add(
          Wording.count(checkable.size(), "automaton", "automata")
              + " can be checked without them:\n  --only "
              + String.join(",", checkable));
    }
  }

  void scan(ScanSummary scan, long retracted) {
    if (scan.unparsed() > 0) {
      var text = new StringBuilder(Wording.count(scan.unparsed(), "line was", "lines were"));
      text.append(" not understood:");
      for (ScanSummary.Sample sample : scan.firstUnparsed()) {
        text.append("\n  line ").append(sample.line()).append(": ").append(sample.text());
        if (scan.form() == TraceForm.EVENT_LIST) {
          List<String> events = plan.tables.model().events().stream().map(Event::name).toList();
          text.append(" (no event of the model").append(Wording.didYouMean(sample.text(), events));
          text.append(')');
        }
      }
      notices.add(text.toString());
    }
    if (scan.losses() > 0) {
      notices.add(
          "Events were lost at "
              + Wording.count(scan.losses(), "place")
              + (scan.lostEvents() > 0
                  ? " (at least " + Wording.count(scan.lostEvents(), "event") + ")"
                  : "")
              + ". The instances that they could affect were synchronised again.");
    }
    if (scan.wrapped()) {
      notices.add(
          "The ring buffer had wrapped, so the CPUs begin at different times."
              + (retracted > 0
                  ? " Left out for that reason: " + Wording.count(retracted, "refusal") + "."
                  : ""));
    }
  }

  void guards(Guards guards) {
    notices.addAll(guards.assumptions());
    if (!guards.undecided().isEmpty()) {
      notices.add(
          "Some guards or invariants were not checked: "
              + String.join("; ", guards.undecided())
              + ".");
    }
  }

  void unusedPid() {
    notices.add("The model does not follow a thread, so the pid made no difference.");
  }

  private static String named(List<String> names) {
    return names.size() <= MAX_NAMED + 1
        ? Wording.list(names)
        : String.join(", ", names.subList(0, MAX_NAMED))
            + " and "
            + (names.size() - MAX_NAMED)
            + " more";
  }
}
