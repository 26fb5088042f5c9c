package lockstep.simulator.internal.debug;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import lockstep.simulator.internal.replay.Rerun;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Keeps some of the lines of a rerun, with their steps. */
final class RowCollector implements Rerun.Visitor {
  final long first;
  final List<Violation> violations = new ArrayList<>();
  boolean explains;
  @Nullable Step lastStep;

  private final LongPredicate wanted;
  private final Map<Long, Row> rows = new LinkedHashMap<>();

  /** Keeps all from a line on. */
  RowCollector(long first) {
    this(first, line -> true);
  }

  RowCollector(long first, LongPredicate wanted) {
    this.first = first;
    this.wanted = wanted;
  }

  @Override
  public void read(TraceLine line) {
    if (line.number() >= first && wanted.test(line.number())) {
      rows.put(line.number(), new Row(line.copy(), new ArrayList<>(0)));
    }
  }

  @Override
  public void step(Step step) {
    lastStep = step;
    Row row = step.line() < first ? null : rows.get(step.line());
    if (row != null) {
      row.steps().add(step);
    }
  }

  @Override
  public void violation(long line, Supplier<Violation> explanation) {
    if (explains && line >= first) {
      violations.add(explanation.get());
    }
  }

  List<Row> rows() {
    return rows.values().stream()
        .map(row -> new Row(row.line(), List.copyOf(row.steps())))
        .toList();
  }
}
