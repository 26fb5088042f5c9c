package lockstep.simulator.internal.latency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** A report as one table: a row for each note, duration, bound and share of a bound. */
public final class LatencyCsv {
  private static final List<String> COLUMNS =
      List.of(
          "cpu",
          "kind",
          "name",
          "ns",
          "count",
          "mean_ns",
          "min_gap_ns",
          "from_line",
          "to_line",
          "task",
          "pid",
          "caller",
          "detail");

  private final StringBuilder text = new StringBuilder();

  private LatencyCsv() {}

  public static String of(LatencyReport report) {
    var csv = new LatencyCsv();
    csv.print(COLUMNS);
    report.notes().forEach(note -> csv.add(Map.of("kind", "note", "detail", note)));
    for (CpuLatency cpu : report.cpus()) {
      cpu.rows().forEach(row -> csv.add(cpu.cpu(), row));
      cpu.bounds().forEach(bound -> csv.add(cpu.cpu(), bound));
    }
    return csv.text.toString();
  }

  private void add(int cpu, Row row) {
    Distribution durations = row.durations();
    Map<String, Object> cells =
        new HashMap<>(
            Map.of(
                "cpu", cpu, "kind", row.kind(), "name", row.title(), "count", durations.count()));
    if (durations.count() > 0) {
      cells.put("mean_ns", durations.mean());
    }
    row.shortestGap().ifPresent(gap -> cells.put("min_gap_ns", gap));
    durations
        .worst()
        .ifPresent(
            worst ->
                cells.putAll(
                    Map.of(
                        "ns",
                        worst.nanos(),
                        "from_line",
                        worst.from().line(),
                        "to_line",
                        worst.to().line(),
                        "task",
                        worst.from().task(),
                        "pid",
                        worst.from().pid(),
                        "caller",
                        worst.from().code())));
    add(cells);
  }

  private void add(int cpu, Bound bound) {
    String name = bound.characterization().key();
    if (bound instanceof Bound.Solved solved) {
      add(Map.of("cpu", cpu, "kind", "bound", "name", name, "ns", solved.nanos()));
      for (Bound.Share share : solved.shares()) {
        add(
            Map.of(
                "cpu",
                cpu,
                "kind",
                "share",
                "name",
                name,
                "ns",
                share.nanos(),
                "detail",
                share.title()));
      }
    } else if (bound instanceof Bound.Diverges diverges) {
      add(
          Map.of(
              "cpu",
              cpu,
              "kind",
              "bound",
              "name",
              name,
              "detail",
              "does not converge: " + diverges.reason()));
    }
  }

  private void add(Map<String, ?> cells) {
    print(
        COLUMNS.stream()
            .map(column -> cells.containsKey(column) ? cells.get(column) : "")
            .toList());
  }

  private void print(List<?> cells) {
    Object[] safe =
        cells.stream().map(cell -> cell instanceof String words ? asText(words) : cell).toArray();
    text.append(CSVFormat.RFC4180.format(safe)).append("\r\n");
  }

  /** A spreadsheet would run a task named "=1+1" as a formula. */
  private static String asText(String cell) {
    return !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
