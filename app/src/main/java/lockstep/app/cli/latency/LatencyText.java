package lockstep.app.cli.latency;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.latency.Bound;
import lockstep.simulator.internal.latency.Characterization;
import lockstep.simulator.internal.latency.CpuLatency;
import lockstep.simulator.internal.latency.Durations;
import lockstep.simulator.internal.latency.LatencyReport;
import lockstep.simulator.internal.latency.Place;
import lockstep.simulator.internal.latency.Row;
import lockstep.simulator.internal.latency.Worst;

/** A latency report for people. */
final class LatencyText {
  private final PrintWriter out;

  LatencyText(PrintWriter out) {
    this.out = out;
  }

  void print(LatencyReport report, String trace) {
    out.println(
        "%s: %s, measured from %s"
            .formatted(
                trace, Wording.count(report.scan().lines(), "line"), report.basis().description()));
    report.notes().forEach(note -> out.println("Note: " + note));
    for (CpuLatency cpu : report.cpus()) {
      out.println();
      out.println("CPU " + cpu.cpu());
      printBounds(cpu);
      printDurations("Threads", cpu.threadRows(), false);
      printDurations("Interrupts", cpu.interruptRows(), true);
    }
  }

  private void printBounds(CpuLatency cpu) {
    List<List<String>> rows = new ArrayList<>();
    for (Bound bound : cpu.bounds()) {
      String title = bound.characterization().title();
      if (bound instanceof Bound.Solved solved) {
        boolean plain = bound.characterization() == Characterization.NONE;
        String sum =
            (plain ? solved.threads() : solved.interrupts())
                .stream()
                    .map(share -> share.title() + " " + Durations.format(share.nanos()))
                    .collect(Collectors.joining(" + "));
        rows.add(
            List.of(
                title,
                Durations.format(solved.nanos()),
                plain || sum.isEmpty() ? sum : "+ " + sum));
      } else if (bound instanceof Bound.Diverges diverges) {
        rows.add(List.of(title, "-", "does not converge: " + diverges.reason()));
      }
    }
    if (!rows.isEmpty()) {
      cpu.worstWakeup()
          .ifPresent(
              worst ->
                  rows.add(
                      List.of("Observed wakeup", Durations.format(worst.nanos()), worst.lines())));
    }
    printTable(List.of("Bounds", "latency", "made of"), rows);
  }

  private void printDurations(String heading, List<Row> rows, boolean withGaps) {
    List<String> header = new ArrayList<>(List.of(heading, "worst", "mean", "count"));
    header.addAll(withGaps ? List.of("min gap", "worst case") : List.of("worst case"));
    printTable(header, rows.stream().map(row -> cells(row, withGaps)).toList());
  }

  private static List<String> cells(Row row, boolean withGap) {
    List<String> cells =
        new ArrayList<>(List.of(row.title(), row.worstText(), row.meanText(), row.countText()));
    if (withGap) {
      cells.add(row.gapText());
    }
    cells.add(row.durations().worst().map(LatencyText::describe).orElse(""));
    return cells;
  }

  private static String describe(Worst worst) {
    String from = worst.lines() + ": " + worst.from().thread() + " " + worst.from().code();
    Place to = worst.to();
    if (to.line() == worst.from().line()) {
      return from;
    }
    return from + " -> " + (to.pid() == worst.from().pid() ? "" : to.thread() + " ") + to.caller();
  }

  /** The first and last columns are text, and those between are figures. */
  private void printTable(List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    var format = new StringBuilder();
    for (int column = 0; column < header.size() - 1; column++) {
      int at = column;
      int width = all.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
      format.append(column == 0 ? "  %-" : "  %").append(width).append('s');
    }
    out.println();
    all.forEach(row -> out.println((format + "  %s").formatted(row.toArray()).stripTrailing()));
  }
}
