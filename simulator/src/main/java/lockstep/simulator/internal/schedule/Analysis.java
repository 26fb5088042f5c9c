package lockstep.simulator.internal.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.schedule.ClassicalBounds.Bound;
import lockstep.simulator.internal.schedule.Response.Precision;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Budget;
import lockstep.simulator.internal.schedule.zones.Costs;
import lockstep.simulator.internal.schedule.zones.ZoneSearch;

/** Closes in on each worst-case response time: cheap bounds and runs first, then zones. */
public final class Analysis {
  public static final long DEFAULT_MAX_STATES = 5_000_000;
  public static final int DEFAULT_SECONDS = 30;

  private final TaskSet set;
  private final Budget budget;
  private final Findings findings;
  private final Overload overload;
  private final BitSet unbounded = new BitSet();
  private final List<BitSet> influences;
  private final Set<String> notes = new LinkedHashSet<>();

  private Analysis(TaskSet set, Budget budget) {
    this.set = set;
    this.budget = budget;
    findings = new Findings(set);
    overload = new Overload(set);
    set.all().stream().filter(overload::isUnbounded).forEach(unbounded::set);
    influences = set.all().stream().mapToObj(set::influencesOn).toList();
  }

  /** Within the default limits. */
  public static Schedulability of(TaskSet set, Progress progress) {
    return of(set, new Budget(DEFAULT_MAX_STATES, Duration.ofSeconds(DEFAULT_SECONDS), progress));
  }

  /** Past a limit the answer is less precise, and says so. */
  public static Schedulability of(TaskSet set, Budget budget) {
    return new Analysis(set, budget).run();
  }

  private Schedulability run() {
    List<Bound> textbook = ClassicalBounds.textbook(set);
    boolean fixed = set.processors().stream().allMatch(each -> each.policy().isFixed());
    List<Bound> sharpened = fixed ? textbook : ClassicalBounds.sharpened(set);
    set.all().stream().forEach(task -> findings.bound(task, sharpened.get(task).response()));

    var probes = new Probes(set, findings, unbounded);
    largest(set.all().stream()).forEach(probes::earliest);
    for (int task = 0; task < set.size(); task++) {
      if (!findings.isSettled(task)) {
        probes.critical(task, influences.get(task), sharpened.get(task));
      }
    }
    boolean overloaded = noteOverload();
    largest(set.all().stream().filter(task -> !findings.isSettled(task) && isFinite(task)))
        .forEach(this::search);

    List<Response> responses =
        set.all().stream().mapToObj(task -> response(task, textbook.get(task))).toList();
    List<Verdict> verdicts = responses.stream().map(Response::verdict).toList();
    Verdict verdict =
        overloaded || verdicts.contains(Verdict.MISSED)
            ? Verdict.MISSED
            : verdicts.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.MET;
    List<Double> loads = cpus().mapToObj(cpu -> Load.of(set, set.on(cpu)).share()).toList();
    return new Schedulability(set, verdict, responses, loads, List.copyOf(notes), budget.states());
  }

  private IntStream cpus() {
    return IntStream.range(0, set.processors().size());
  }

  private boolean noteOverload() {
    for (int cpu : cpus().toArray()) {
      if (overload.swamps(cpu, set.all()) || set.on(cpu).anyMatch(unbounded::get)) {
        notes.add(
            set.processors().get(cpu).name()
                + " is overloaded: work can arrive faster than it is done.");
      }
    }
    return !notes.isEmpty();
  }

  /** Whether a search for the task has a chance to end. */
  private boolean isFinite(int task) {
    BitSet tasks = influences.get(task);
    return !tasks.intersects(unbounded) && cpus().noneMatch(cpu -> overload.swamps(cpu, tasks));
  }

  /** What influences these tasks, in groups of which none lies within another; small ones first. */
  private List<BitSet> largest(IntStream tasks) {
    List<BitSet> groups = new ArrayList<>();
    tasks
        .boxed()
        .sorted(Comparator.comparingInt(task -> -influences.get(task).cardinality()))
        .forEachOrdered(
            task -> {
              if (groups.stream().noneMatch(group -> group.get(task))) {
                groups.add(0, influences.get(task));
              }
            });
    return groups;
  }

  private void search(BitSet tasks) {
    try {
      for (Costs costs : Costs.values()) {
        if (!findings.areSettled(tasks)) {
          new ZoneSearch(set, tasks, costs, budget, findings).run();
        }
      }
      if (!findings.areSettled(tasks)) {
        notes.add(
            "Jobs of uncertain length preempt others here, so zones give only a safe bound where no"
                + " witness reaches it.");
      }
    } catch (LimitException e) {
      notes.add("The search stopped at " + e.getMessage() + ".");
    }
  }

  private Response response(int task, Bound classical) {
    long bound = findings.boundOf(task);
    Precision precision;
    if (bound == Arrivals.NEVER) {
      precision = unbounded.get(task) ? Precision.UNBOUNDED : Precision.UNKNOWN;
    } else {
      precision = findings.isSettled(task) ? Precision.EXACT : Precision.BOUND;
    }
    return new Response(
        set.task(task),
        precision,
        findings.reached(task),
        finite(bound),
        finite(classical.response()),
        findings.drops(task),
        findings.witness(task));
  }

  private static OptionalLong finite(long time) {
    return time == Arrivals.NEVER ? OptionalLong.empty() : OptionalLong.of(time);
  }
}
