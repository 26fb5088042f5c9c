package lockstep.simulator.internal.replay;

import java.util.function.Consumer;
import java.util.function.Supplier;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.binding.CompiledBinding;
import lockstep.simulator.internal.binding.Notes;
import lockstep.simulator.internal.trace.Batch;
import lockstep.simulator.internal.trace.Chunk;
import lockstep.simulator.internal.trace.ScanSummary;
import lockstep.simulator.internal.trace.TraceForm;
import lockstep.simulator.internal.trace.TraceLine;
import lockstep.simulator.internal.trace.TraceScanner;
import lockstep.simulator.internal.trace.TraceSource;

/** One replay of a trace against a model, in memory that does not grow with the trace. */
public final class Replay {
  /** How far a replay reads just to list the threads, since a live trace never ends. */
  private static final long CENSUS_LINES = 5_000_000;

  /** Follows a replay while it runs, on the thread that runs it. */
  public interface Watcher {
    /** Is told of each violation that will be listed. */
    default void explained(Violation violation) {}

    /** Is told of every violation, with its cause's place in the result, or -1 if it has none. */
    default void counted(long line, long instance, int cause) {}

    /** The violations so far do not count after all: a CPU's events had been overwritten. */
    default void retracted() {}

    /** Events of a CPU, or of any if that is -1, are missing here. */
    default void lost(long line, int cpu) {}

    /** The lines up to this one have been replayed. */
    default void reached(long line) {}
  }

  /** Reads a trace into batches, as {@link TraceScanner#scan} does. */
  public interface Scan {
    ScanSummary into(Supplier<? extends Batch> batches, Progress progress);
  }

  private final Plan plan;
  private final Engine engine;
  private final Ledger ledger;
  private final ThreadCensus census = new ThreadCensus();

  private boolean countsThreads;
  private Watcher watcher = new Watcher() {};
  private long delivered;

  private long stoppedAt;

  /** Refuses a model that cannot be replayed. */
  public Replay(Model model, ReplayOptions options) {
    plan = new Plan(model, options);
    engine = new Engine(plan);
    engine.listener = new Recorder();
    ledger = new Ledger(options.maxViolations());
    countsThreads = plan.lacksThread();
  }

  public static ReplayResult run(Model model, TraceSource trace, ReplayOptions options) {
    return new Replay(model, options).run(trace, Progress.NONE);
  }

  public Tables tables() {
    return plan.tables;
  }

  public CompiledBinding binding() {
    return plan.binding;
  }

  public void watch(Watcher value) {
    watcher = value;
  }

  /** Has every step told, and the threads counted, which costs some speed. */
  public void observe(Consumer<Step> observer) {
    engine.observer = observer;
    countsThreads = true;
  }

  public ReplayResult run(TraceSource trace, Progress progress) {
    boolean forThreads = plan.lacksThread() && engine.observer == null;
    return run(
        (batches, each) -> TraceScanner.scan(trace, batches, each),
        forThreads ? CENSUS_LINES : Long.MAX_VALUE,
        progress);
  }

  public ReplayResult run(Scan scan, Progress progress) {
    return run(scan, Long.MAX_VALUE, progress);
  }

  private ReplayResult run(Scan scan, long maxKernelLines, Progress progress) {
    engine.progress = progress;
    ScanSummary summary = scan.into(() -> new Lines(maxKernelLines), progress);
    engine.feed.finish();
    return new Conclusion(plan, engine, ledger, summary, stoppedAt).result(census.threads());
  }

  /** Where the replay is now. Ask before it runs, or when the watcher is told of a line reached. */
  public Checkpoint checkpoint() {
    return new Checkpoint(plan, engine, delivered);
  }

  /** About how much memory a checkpoint would take now. */
  public long checkpointBytes() {
    return engine.instances.bytesToCopy();
  }

  /** Makes the means to go on from this replay's checkpoints, for one thread at a time. */
  public Rerun newRerun() {
    return new Rerun(plan);
  }

  private final class Lines implements Batch {
    private final Notes notes = plan.newNotes();
    private final ThreadCensus threads = new ThreadCensus();
    private final long maxKernelLines;

    Lines(long maxKernelLines) {
      this.maxKernelLines = maxKernelLines;
    }

    @Override
    public void add(TraceLine line) {
      notes.add(line);
      if (countsThreads) {
        threads.add(line);
      }
    }

    @Override
    public boolean deliver(Chunk chunk) {
      plan.list = chunk.form() == TraceForm.EVENT_LIST;
      engine.feed.deliver(notes, chunk.firstLine(), chunk::line);
      engine.feed.learn(notes);
      threads.moveTo(census);
      delivered = chunk.firstLine() + chunk.lineCount() - 1;
      watcher.reached(delivered);
      return stoppedAt == 0 && (delivered < maxKernelLines || Conclusion.namesEvents(chunk.form()));
    }
  }

  private final class Recorder implements Engine.Listener {
    @Override
    public void violation(Diagnosis diagnosis, Instance instance, TraceLine line) {
      long number = line.number();

      boolean listed = ledger.count() < plan.options.maxViolations();
      int cause =
          ledger.add(
              diagnosis,
              number,
              () -> {
                Violation violation = diagnosis.explain(plan.tables, instance, line);
                if (listed) {
                  watcher.explained(violation);
                }
                return violation;
              });
      watcher.counted(number, instance.key, cause);
      if (plan.options.stopOnViolation()) {
        stoppedAt = number;
        engine.feed.stopAfter(number - 1);
      }
    }

    @Override
    public void retract() {

      ledger.retract();
      watcher.retracted();
    }

    @Override
    public void loss(long line, int cpu) {
      watcher.lost(line, cpu);
    }
  }
}
