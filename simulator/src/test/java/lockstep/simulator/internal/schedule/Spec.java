package lockstep.simulator.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.TaskSet;

/**
 * A small task set in plain numbers, which the oracles read and the product gets as CSV.
 *
 * @param policies by processor, as the table writes them
 */
record Spec(List<String> policies, List<Row> rows) {
  /** A task. {@code burst} arrivals come {@code gap} apart; sporadic ones may pause after them. */
  record Row(
      int cpu,
      boolean sporadic,
      int bcet,
      int wcet,
      int period,
      int deadline,
      int offset,
      int lag,
      int priority,
      int buffer,
      int burst,
      int gap,
      int source) {
    /** The least time from the arrival with this index to the next. */
    int pauseAfter(int arrival) {
      return arrival % burst < burst - 1 ? gap : period - (burst - 1) * gap;
    }
  }

  static Spec random(long seed, boolean uncertainCosts) {
    var random = new Random(seed);
    List<String> policies = new ArrayList<>();
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      String policy = List.of("fp", "rm", "dm", "edf", "edf", "fifo").get(random.nextInt(6));
      policies.add((random.nextInt(3) == 0 ? "np-" : "") + policy);
    }
    List<Row> rows = new ArrayList<>();
    for (int count = 2 + random.nextInt(3); rows.size() < count; ) {
      int source = !rows.isEmpty() && random.nextInt(3) == 0 ? random.nextInt(rows.size()) : -1;
      int period = List.of(4, 6, 6, 8, 12, 12).get(random.nextInt(6));
      int wcet = 1 + random.nextInt(period / 3);
      boolean sporadic = source < 0 && random.nextInt(4) == 0;
      rows.add(
          new Row(
              random.nextInt(policies.size()),
              sporadic,
              uncertainCosts ? 1 + random.nextInt(wcet) : wcet,
              wcet,
              period,
              2 + random.nextInt(period + 3),
              source < 0 ? random.nextInt(5) : 0,
              random.nextInt(3) > 0 ? 0 : random.nextInt(random.nextInt(6) == 0 ? 8 : 3),
              1 + random.nextInt(4),
              random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0,
              sporadic && random.nextInt(3) == 0 ? 2 : 1,
              random.nextInt(3),
              source));
    }
    return new Spec(policies, rows);
  }

  /** With every time multiplied. */
  String csv(long factor) {
    var text =
        new StringBuilder(
            "name,cpu,policy,type,priority,buffer,burst,source,"
                + "bcet,wcet,period,deadline,offset,jitter,burst_period\n");
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      String type = row.burst > 1 ? "burst" : row.sporadic ? "sporadic" : "periodic";
      String source = row.source < 0 ? "" : "T" + row.source;
      Stream.of(
              "T" + index,
              row.cpu,
              policies.get(row.cpu),
              type,
              row.priority,
              row.buffer,
              row.burst,
              source)
          .forEach(cell -> text.append(cell).append(','));
      text.append(
          IntStream.of(row.bcet, row.wcet, row.period, row.deadline, row.offset, row.lag, row.gap)
              .mapToObj(time -> String.valueOf(time * factor))
              .collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }

  TaskSet taskSet() {
    return TaskSets.read(Source.ofText("random.csv", csv(1)), Overrides.NONE);
  }

  boolean preempts(int cpu) {
    return !policies.get(cpu).startsWith("np-");
  }

  /** Orders the jobs of a processor at one time, by their age; the least runs. */
  long[] urgency(int task, long age) {
    Row row = rows.get(task);
    long first =
        switch (policies.get(row.cpu).replace("np-", "")) {
          case "fp" -> row.priority;
          case "rm" -> row.period * 10L + row.priority;
          case "dm" -> row.deadline * 10L + row.priority;
          case "edf" -> row.deadline - age;
          default -> 0;
        };
    return new long[] {first, -age, task};
  }
}
