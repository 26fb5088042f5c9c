package lockstep.simulator.internal.replay;

import java.util.List;
import lockstep.simulator.internal.binding.CompiledBinding;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.trace.ScanSummary;
import lockstep.simulator.internal.trace.TraceForm;

/** Weighs what a replay found against what it could not see, for the verdict and the notices. */
final class Conclusion {
  private final Plan plan;
  private final Engine engine;
  private final Ledger ledger;
  private final ScanSummary scan;
  private final long stoppedAt;
  private final Shortfall shortfall;
  private final List<Cause> causes;
  private final long monitored;
  private final boolean needsThread;

  /** Lines that lack a field which the binding tests were turned into the wrong events. */
  private final boolean misread;

  /** The replay stopped early at a line, or that is 0. */
  Conclusion(Plan plan, Engine engine, Ledger ledger, ScanSummary scan, long stoppedAt) {
    this.plan = plan;
    this.engine = engine;
    this.ledger = ledger;
    this.scan = scan;
    this.stoppedAt = stoppedAt;
    boolean named = namesEvents(scan.form());
    // What a trace lacks cannot be told from the part of it before a stop.
    shortfall = named || stoppedAt > 0 ? Shortfall.NONE : engine.feed.shortfall();
    causes = ledger.causes(shortfall);
    monitored = engine.steps + ledger.refusedEvents();
    needsThread = plan.lacksThread() && scan.form() != TraceForm.UNKNOWN && !named;
    misread =
        !shortfall.fields().isEmpty()
            && shortfall.checkable().size() < plan.tables.automata().size();
  }

  static boolean namesEvents(TraceForm form) {
    return form == TraceForm.EVENT_LIST || form == TraceForm.THREAD_MODEL;
  }

  ReplayResult result(List<TracedThread> threads) {
    Coverage coverage = engine.space.coverage();
    return new ReplayResult(
        verdict(),
        scan,
        stoppedAt > 0 ? stoppedAt : scan.lines(),
        engine.events,
        engine.steps,
        monitored,
        ledger.count(),
        ledger.listed(),
        causes,
        coverage,
        shortfall,
        threads,
        notices(coverage));
  }

  private ReplayResult.Verdict verdict() {
    if (ledger.count() > 0 && !(misread && causes.stream().allMatch(Cause::doubtful))) {
      return ReplayResult.Verdict.VIOLATED;
    }
    if (needsThread) {
      return ReplayResult.Verdict.NEEDS_THREAD;
    }
    boolean undecided = engine.guards != null && !engine.guards.undecided().isEmpty();
    return monitored == 0 || misread || undecided || engine.overwhelmed || shortfall.threadAbsent()
        ? ReplayResult.Verdict.UNCHECKED
        : ReplayResult.Verdict.HOLDS;
  }

  private List<String> notices(Coverage coverage) {
    CompiledBinding binding = plan.binding;
    if (scan.form() == TraceForm.UNKNOWN && scan.unparsed() == 0 && scan.losses() == 0) {
      return List.of(
          "The trace is empty, so nothing was checked. To record what the model needs:\n  "
              + shortfall.recordCommand());
    }
    var notices = new Notices(plan);
    if (monitored == 0 && !needsThread) {
      notices.nothingChecked(engine.events);
    }
    if (engine.overwhelmed) {
      notices.overwhelmed();
    }
    if (engine.guards != null) {
      notices.guards(engine.guards);
    }
    boolean idle = monitored == 0 && !needsThread;
    notices.shortfall(shortfall, misread || idle || causes.stream().anyMatch(Cause::doubtful));
    if (ledger.count() > 0 && binding.hasTranslator() && engine.instances.all().size() > 1) {
      notices.severalCpus();
    }
    notices.forbiddenStates(coverage);
    notices.scan(scan, ledger.retracted());
    if (plan.options.pid().isPresent()
        && !(binding.needsThread() || binding.isPerTask() || binding.usesMonitorLines())) {
      notices.unusedPid();
    }
    return notices.list();
  }
}
