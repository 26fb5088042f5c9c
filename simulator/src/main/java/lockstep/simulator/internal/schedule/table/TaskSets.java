package lockstep.simulator.internal.schedule.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.tasks.Arrivals;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.Processor;
import lockstep.simulator.internal.schedule.tasks.Spacing;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/** Makes a task set of a table, or says in which row and why it cannot. */
public final class TaskSets {
  private static final List<Column> TIMES =
      List.of(
          Column.WCET,
          Column.BCET,
          Column.PERIOD,
          Column.DEADLINE,
          Column.OFFSET,
          Column.JITTER,
          Column.DELAY,
          Column.BURST_PERIOD);
  private static final Set<String> NO_SOURCE = Set.of("", "environment", "env", "none");
  private static final int MOST_COUNT = 1000;

  /** How a task is released. */
  private record Activation(Arrivals arrivals, String words) {}

  private final List<String> warnings = new ArrayList<>();
  private final List<TaskRow> rows;
  private final int[] sources;
  private final Map<Integer, DrawnPattern> patterns = new HashMap<>();
  private final Times times;

  private TaskSets(TaskTable table, Source origin, Overrides overrides) {
    rows = TaskRow.of(table, origin.name(), warnings);
    sources = sources(rows);
    List<Times.Written> written = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      TaskRow row = rows.get(index);
      TIMES.stream().filter(row::has).map(row::time).forEach(written::add);
      if (row.has(Column.ARRIVALS)) {
        var pattern = new DrawnPattern(origin, row.location(), row.text(Column.ARRIVALS), warnings);
        patterns.put(index, pattern);
        written.addAll(pattern.times());
      }
    }
    times = new Times(written, table.separator(), overrides.tick());
  }

  public static TaskSet read(Source source, Overrides overrides) {
    return of(TaskCsv.read(source), source, overrides);
  }

  /** The origin names the table in messages, and drawn patterns are looked for beside it. */
  public static TaskSet of(TaskTable table, Source origin, Overrides overrides) {
    return new TaskSets(table, origin, overrides).build(overrides);
  }

  private static int[] sources(List<TaskRow> rows) {
    List<String> names = rows.stream().map(TaskRow::name).toList();
    int[] sources = new int[rows.size()];
    for (int index = 0; index < rows.size(); index++) {
      TaskRow row = rows.get(index);
      if (row.name().isEmpty()) {
        throw new InputException(row.location(), "this task has no name");
      }
      if (names.indexOf(row.name()) < index) {
        throw row.error("is the name of two tasks");
      }
      String source = row.text(Column.SOURCE);
      List<String> alike = names.stream().filter(source::equalsIgnoreCase).toList();
      sources[index] = names.indexOf(alike.size() == 1 ? alike.get(0) : source);
      if (sources[index] < 0 && !NO_SOURCE.contains(source.toLowerCase(Locale.ROOT))) {
        throw row.time(Column.SOURCE).error("which is no task" + Wording.didYouMean(source, names));
      }
    }
    for (int index = 0; index < rows.size(); index++) {
      Deque<String> chain = new ArrayDeque<>(List.of(names.get(index)));
      for (int up = sources[index]; up >= 0 && chain.size() <= rows.size(); up = sources[up]) {
        chain.push(names.get(up));
        if (up == index) {
          throw rows.get(index)
              .error(
                  "is in a cycle of sources, which nothing starts: " + String.join(" -> ", chain));
        }
      }
    }
    return sources;
  }

  private TaskSet build(Overrides overrides) {
    var named = new Processors(rows);
    List<Processor> processors = named.list(overrides, warnings);
    int[] cpus = rows.stream().mapToInt(named::indexOf).toArray();
    List<Activation> activations = indices().mapToObj(this::activation).toList();
    List<long[]> keys =
        indices().mapToObj(index -> priority(index, processors.get(cpus[index]).policy())).toList();
    List<Task> tasks = new ArrayList<>();
    for (TaskRow row : rows) {
      int index = tasks.size();
      long wcet = positive(row, Column.WCET);
      long rank =
          indices()
              .filter(other -> cpus[other] == cpus[index])
              .filter(other -> Arrays.compare(keys.get(other), keys.get(index)) < 0)
              .count();
      tasks.add(
          new Task(
              row.name(),
              cpus[index],
              bcet(row, wcet),
              wcet,
              deadline(index),
              time(row, Column.JITTER) + time(row, Column.DELAY),
              (int) rank,
              row.whole(Column.BUFFER, 0, MOST_COUNT),
              sources[index],
              activations.get(index).arrivals,
              activations.get(index).words));
    }
    return new TaskSet(processors, tasks, times.scale(), List.copyOf(warnings));
  }

  private IntStream indices() {
    return IntStream.range(0, rows.size());
  }

  /** What orders the tasks of a processor; the least goes first. */
  private long[] priority(int index, Policy policy) {
    long stated = rows.get(index).whole(Column.PRIORITY, index + 1, 999_999_999);
    return switch (policy) {
      case FP -> new long[] {stated};
      case RM -> new long[] {period(index, "to rank it by under RM"), stated};
      case DM -> new long[] {deadline(index), stated};
      case EDF, FIFO -> new long[0];
    };
  }

  private long bcet(TaskRow row, long wcet) {
    long bcet = row.has(Column.BCET) ? time(row, Column.BCET) : wcet;
    if (bcet > wcet) {
      throw row.time(Column.BCET).error("which is more than its wcet");
    }
    if (bcet == 0) {
      warn(
          row, "is given a bcet of " + times.scale().withUnit(1) + ": a job takes at least a tick");
    }
    return Math.max(1, bcet);
  }

  private long deadline(int index) {
    TaskRow row = rows.get(index);
    return row.has(Column.DEADLINE) ? positive(row, Column.DEADLINE) : period(index, "or deadline");
  }

  /** Its own, or else the nearest up its chain. */
  private long period(int index, String purpose) {
    for (int up = index; up >= 0; up = sources[up]) {
      if (time(rows.get(up), Column.PERIOD) > 0) {
        return time(rows.get(up), Column.PERIOD);
      }
    }
    throw rows.get(index).error("has no period " + purpose);
  }

  private Activation activation(int index) {
    TaskRow row = rows.get(index);
    int burst = row.whole(Column.BURST, 0, MOST_COUNT);
    String type = type(row, burst);
    long offset = time(row, Column.OFFSET);
    DrawnPattern pattern = patterns.get(index);
    if (pattern != null || sources[index] >= 0) {
      if (pattern != null && sources[index] >= 0) {
        throw row.error("has both a source and an arrival pattern");
      }
      if (offset > 0 || burst > 1) {
        String cause = pattern == null ? "its source" : "its pattern";
        warn(
            row,
            "is released by "
                + cause
                + " alone, so its "
                + (offset > 0 ? "offset" : "burst")
                + " has no effect");
      }
      return pattern == null
          ? new Activation(Arrivals.NONE, "after " + rows.get(sources[index]).name())
          : new Activation(pattern.arrivals(row.name(), times::ticks), "as drawn");
    }
    if (!row.has(Column.PERIOD)) {
      throw row.error("needs a period, a source or an arrival pattern");
    }
    long period = positive(row, Column.PERIOD);
    if (type.equals("burst")) {
      Spacing spacing = burst(row, burst, period);
      return new Activation(
          Arrivals.bursts(offset, spacing),
          burst + " per " + times.scale().format(spacing.cycle()));
    }
    if (burst > 1) {
      throw row.error("has a burst of " + burst + ", so its type must be burst");
    }
    String every = times.scale().format(period);
    return type.equals("periodic")
        ? new Activation(Arrivals.periodic(offset, period), "every " + every)
        : new Activation(
            Arrivals.bursts(offset, new Spacing(1, period, period)), every + " or more apart");
  }

  private static String type(TaskRow row, int burst) {
    return switch (Column.squeeze(row.text(Column.TYPE))) {
      case "" -> burst > 1 ? "burst" : "periodic";
      case "periodic" -> "periodic";
      case "sporadic", "aperiodic" -> "sporadic";
      case "burst", "sporadicallyperiodic" -> "burst";
      default -> throw row.time(Column.TYPE).error("but must be periodic, sporadic or burst");
    };
  }

  /**
   * Of the two periods the shorter is the one within a burst, since no other reading is possible.
   */
  private Spacing burst(TaskRow row, int count, long period) {
    if (count == 0 || !row.has(Column.BURST_PERIOD)) {
      throw row.error("is of type burst, and so needs a burst and a burst_period");
    }
    long other = time(row, Column.BURST_PERIOD);
    var spacing = new Spacing(count, Math.min(period, other), Math.max(period, other));
    if (spacing.gap() * count > spacing.cycle()) {
      throw row.error(
          "has bursts that overlap: "
              + count
              + " arrivals "
              + times.scale().format(spacing.gap())
              + " apart do not fit into "
              + times.scale().format(spacing.cycle()));
    }
    return spacing;
  }

  private long time(TaskRow row, Column column) {
    return row.has(column) ? times.ticks(row.time(column)) : 0;
  }

  private long positive(TaskRow row, Column column) {
    if (!row.has(column)) {
      throw row.error("has no " + column.heading());
    }
    if (time(row, column) == 0) {
      throw row.time(column).error("but must be more than 0");
    }
    return time(row, column);
  }

  private void warn(TaskRow row, String text) {
    warnings.add(row.location() + ": " + row.name() + " " + text);
  }
}
