package lockstep.simulator.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.Coverage;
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

  /** With {@code misleads}, what is missing has a bearing on the result. */
  void shortfall(Shortfall shortfall, boolean misleads) {
    if (shortfall.threadAbsent()) {
      notices.add("No line of the trace mentions pid " + plan.options.pid().orElseThrow() + ".");
    }
    if (plan.binding.usesMonitorLines() && plan.options.monitor().isEmpty()) {
      notices.add("The events were taken from the kernel monitor's own rv: lines.");
    }
    if (shortfall.lacksInput()) {
      notices.add(String.join("\n", lack(shortfall, misleads)));
    }
  }

  private List<String> lack(Shortfall shortfall, boolean misleads) {
    List<String> lines = new ArrayList<>();
    if (!shortfall.tracepoints().isEmpty()) {
      lines.add("The trace has no line of " + named(shortfall.tracepoints()) + ".");
    }
    if (!shortfall.fields().isEmpty()) {
      lines.add("The binding tests what no line has: " + named(shortfall.fields()) + ".");
    }
    int automata = plan.tables.automata().size();
    if (!shortfall.events().isEmpty() && automata > 1) {
      lines.add("So the model never sees " + Wording.list(shortfall.events()) + ".");
    }
    if (plan.tables.model().binding() == null && !plan.binding.usesMonitorLines()) {
      lines.add("The model has no binding (--binding), so its events were matched by name.");
    }
    if (shortfall.fields().contains(Shortfall.FLAGS)) {
      lines.add("The flags are in tracefs's own trace file, and in trace-cmd report -l.");
    }
    if (!shortfall.tracepoints().isEmpty()) {
      lines.add("To record all that the model needs:");
      lines.add("  " + shortfall.recordCommand());
    }
    int checkable = shortfall.checkable().size();
    if (misleads && checkable > 0 && checkable < automata) {
      lines.add(
          Wording.count(checkable, "automaton", "automata") + " can be checked all the same:");
      lines.add(
          shortfall.checkable().stream()
              .map(this::shortName)
              .collect(Collectors.joining(",", "  --only ", "")));
    }
    if (misleads && !shortfall.unusedMonitor().isEmpty()) {
      lines.add("The kernel monitor's own lines can be replayed instead:");
      lines.add("  --rv " + shortfall.unusedMonitor());
    }
    return lines;
  }

  /** S02 for S02_something, if no other automaton could be meant. */
  private String shortName(String automaton) {
    String start = automaton.split("_", 2)[0];
    long alike =
        plan.tables.model().automata().stream()
            .filter(each -> each.name().equals(start) || each.name().startsWith(start + "_"))
            .count();
    return alike == 1 && !start.isEmpty() ? start : automaton;
  }

  /** No event is refused on the way into a forbidden state, so it is no violation. */
  void forbiddenStates(Coverage coverage) {
    List<String> reached = new ArrayList<>();
    for (int a = 0; a < plan.tables.automata().size(); a++) {
      AutomatonTable table = plan.tables.automaton(a);
      for (int state = 0; state < table.stateCount(); state++) {
        if (table.state(state).forbidden() && coverage.isVisited(a, state)) {
          reached.add(table.stateName(state) + " of " + table.name());
        }
      }
    }
    if (!reached.isEmpty()) {
      notices.add("The trace reaches what the model marks as forbidden: " + named(reached) + ".");
    }
  }

  void severalCpus() {
    notices.add(
        "The model describes one CPU, and the trace has several: a wakeup from another CPU, or a"
            + " move of the thread to one, can show as a violation.");
  }

  void scan(ScanSummary scan, long retracted) {
    List<String> events = plan.tables.model().events().stream().map(Event::name).toList();
    scan.unparsedWarning(
            text ->
                scan.form() == TraceForm.EVENT_LIST
                    ? " (no event of the model" + Wording.didYouMean(text, events) + ")"
                    : "")
        .ifPresent(notices::add);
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
