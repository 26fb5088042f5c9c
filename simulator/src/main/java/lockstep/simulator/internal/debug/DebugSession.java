package lockstep.simulator.internal.debug;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.replay.InstanceState;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.IndexedTrace;
import lockstep.simulator.internal.trace.TraceLine;
import lockstep.simulator.internal.trace.TraceSource;
import org.jspecify.annotations.Nullable;

/**
 * A replay that can be examined at any line, forwards and backwards. One thread calls {@link #run},
 * which reads the trace once and leaves checkpoints; meanwhile and afterwards, any thread may ask
 * about the lines up to {@link #lineCount}. Each question replays a few thousand lines from a
 * checkpoint, so no line is kept in memory.
 */
public final class DebugSession implements AutoCloseable {
  private final Model model;
  private final ReplayOptions options;
  private final Replay replay;
  private final Playback playback;
  private final Recording recording;

  /** How many open sessions share the trace. */
  private final AtomicInteger users;

  private final AtomicBoolean closed = new AtomicBoolean();
  private final boolean indexed;

  private DebugSession(
      Model model, ReplayOptions options, IndexedTrace trace, AtomicInteger users) {
    this.model = model;
    this.options = options;
    this.users = users;
    replay = new Replay(model, options);
    playback = new Playback(trace, replay);
    recording = playback.recording;
    indexed = users.getAndIncrement() > 0;
  }

  /** Reads nothing yet. Refuses a model that cannot be replayed. */
  public static DebugSession open(Model model, TraceSource source, ReplayOptions options) {
    return new DebugSession(model, options, new IndexedTrace(source), new AtomicInteger());
  }

  /**
   * A session of the same trace that has yet to run. It shares the index if that is complete. This
   * one stays usable until it is closed.
   */
  public DebugSession with(Model newModel, ReplayOptions newOptions) {
    var whenIndexed = playback.trace.whenIndexed();
    return !closed.get() && whenIndexed.isDone() && !whenIndexed.isCompletedExceptionally()
        ? new DebugSession(newModel, newOptions, playback.trace, users)
        : open(newModel, playback.trace.source(), newOptions);
  }

  /** Replays the whole trace, once. After a cancel or a failure, the lines so far stay usable. */
  public ReplayResult run(Progress progress) {
    IndexedTrace trace = playback.trace;
    try {
      return replay.run(
          (batches, each) -> indexed ? trace.scan(1, batches, each) : trace.index(batches, each),
          progress);
    } finally {
      recording.closeStretch();
    }
  }

  public Model model() {
    return model;
  }

  public ReplayOptions options() {
    return options;
  }

  /** What the numbers of events, automata and states in steps and positions refer to. */
  public Tables tables() {
    return playback.tables;
  }

  /** The lines themselves, with search by text and by time. */
  public IndexedTrace trace() {
    return playback.trace;
  }

  /** Whether the model needs a thread of interest to make sense of a kernel trace. */
  public boolean needsThread() {
    return replay.binding().needsThread();
  }

  /** How many lines have been replayed so far. */
  public long lineCount() {
    return recording.lineCount();
  }

  public Marks violations() {
    return recording.violations;
  }

  public Marks losses() {
    return recording.losses;
  }

  /** Up to {@code count} rows, the first of which is line {@code first}. */
  public List<Row> rows(long first, int count) {
    long last = Math.min(lineCount(), first + count - 1);
    var rows = new RowCollector(Math.max(1, first));
    if (rows.first <= last) {
      playback.visit(rows.first, last, rows);
    }
    return rows.rows();
  }

  /** The rows of some lines, which are in ascending order, as a filtered table shows them. */
  public List<Row> rows(List<Long> lines) {
    List<Row> rows = new ArrayList<>();
    for (int from = 0, to; from < lines.size(); from = to) {
      long first = lines.get(from);
      long end = recording.blockEnd(first);
      to = from + 1;
      while (to < lines.size() && lines.get(to) <= end) {
        to++;
      }
      Set<Long> wanted = Set.copyOf(lines.subList(from, to));
      var collector = new RowCollector(first, wanted::contains);
      playback.visit(first, Math.min(end, lines.get(to - 1)), collector);
      rows.addAll(collector.rows());
    }
    return rows;
  }

  /**
   * The model at a line from 1 to {@link #lineCount}. With no instance given, it is the one that
   * the line is about, or else the one that moved last.
   */
  public Position position(long line, OptionalLong instance) {
    Objects.checkIndex(line - 1, lineCount());
    var collector = new RowCollector(line);
    collector.explains = true;
    return playback.ask(
        line,
        line,
        collector,
        rerun -> {
          Row row = collector.rows().get(0);
          List<Long> instances = rerun.instances();
          long key = instance.orElseGet(() -> subject(row, collector.lastStep, instances));
          InstanceState state = rerun.stateOf(key);
          Step first =
              row.steps().stream().filter(step -> step.instance() == key).findFirst().orElse(null);
          return new Position(
              row,
              key,
              first == null ? state.states() : first.before(),
              state.states(),
              state.sinceLines(),
              List.copyOf(collector.violations),
              instances);
        });
  }

  private static long subject(Row row, @Nullable Step lastStep, List<Long> instances) {
    TraceLine line = row.line();
    return Stream.of(
            row.steps().stream()
                .filter(s -> s.outcome() == Step.Outcome.REFUSED)
                .map(Step::instance),
            row.steps().stream().map(Step::instance),
            Stream.of(InstanceKey.ofCpu(line.cpu()), InstanceKey.ofTask(line.pid(), line.cpu()))
                .filter(instances::contains),
            Stream.ofNullable(lastStep).map(Step::instance),
            instances.stream())
        .flatMap(keys -> keys)
        .findFirst()
        .orElse(InstanceKey.GLOBAL);
  }

  /** The violations of a line, explained; usually there is one at most. */
  public List<Violation> explain(long line) {
    return position(line, OptionalLong.empty()).violations();
  }

  /**
   * The first line after this one that passes the filter and has a step that passes the test. Any
   * step gives "step forward", and {@link Breakpoint#anyOf} gives "continue".
   */
  public OptionalLong next(long line, Filter filter, Predicate<Step> test, Progress progress) {
    for (long first = Math.max(0, line) + 1; first <= lineCount(); ) {
      progress.stopIfCancelled();
      progress.report("Searching the trace", (double) (first - line) / (lineCount() - line));
      long last = recording.blockEnd(first);
      int found = playback.matching(first, last, filter, test).nextSetBit(0);
      if (found >= 0) {
        return OptionalLong.of(first + found);
      }
      first = last + 1;
    }
    return OptionalLong.empty();
  }

  /** The last such line before this one. */
  public OptionalLong previous(long line, Filter filter, Predicate<Step> test, Progress progress) {
    for (long last = Math.min(line - 1, lineCount()); last >= 1; ) {
      progress.stopIfCancelled();
      progress.report("Searching the trace", 1 - (double) last / line);
      long first = recording.before(last).line() + 1;
      BitSet matches = playback.matching(first, last, filter, test);
      if (!matches.isEmpty()) {
        return OptionalLong.of(first + matches.length() - 1);
      }
      last = first - 1;
    }
    return OptionalLong.empty();
  }

  /** The lines so far that pass a filter. This reads them all. */
  public FilteredLines filter(Filter filter, Progress progress) {
    return FilteredLines.of(playback, filter, progress);
  }

  /**
   * A summary of some of the lines so far, with a lane for {@code instance} however quiet it is.
   */
  public Timeline timeline(long first, long last, int buckets, OptionalLong instance) {
    long to = Math.max(1, Math.min(last, lineCount()));
    long from = Math.max(1, Math.min(first, to));
    return new TimelineBuilder(playback, replay.binding().isLocalToCpu(), from, to, buckets)
        .build(instance);
  }

  /**
   * A short trace on which the model gives the same violation: some of the trace's own lines if
   * they will do, otherwise a list of events. Empty if neither reproduces it.
   */
  public Optional<String> excerpt(Violation violation) {
    return new Excerpts(playback, options, replay.binding().hasTranslator(), violation)
        .shortTrace();
  }

  /** Frees the trace, unless another session still uses it. */
  @Override
  public void close() {
    if (closed.compareAndSet(false, true) && users.decrementAndGet() == 0) {
      playback.trace.close();
    }
  }
}
