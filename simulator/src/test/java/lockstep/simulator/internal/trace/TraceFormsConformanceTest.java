package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import lockstep.model.internal.support.InputException;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("conformance")
class TraceFormsConformanceTest {
  @Test
  void everyTextTraceHasTheExpectedLinesEventsAndLosses() throws IOException {
    List<String[]> rows =
        Files.readAllLines(SharedData.path("traces/expected.tsv")).stream()
            .map(row -> row.split("\t"))
            .filter(cells -> cells[2].equals("wip") && cells[3].equals("replay"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(30);
    for (String[] row : rows) {
      var events = new AtomicLong();
      ScanSummary summary =
          Scans.each(
              trace(row[0]),
              line -> events.addAndGet(line.kind() == TraceLine.Kind.TRACEPOINT ? 1 : 0));
      assertThat(summary.firstUnparsed()).as(row[0]).isEmpty();
      assertThat(List.of(summary.lines(), events.get(), summary.losses()))
          .as(row[0])
          .containsExactly(Long.valueOf(row[4]), Long.valueOf(row[5]), Long.valueOf(row[6]));
    }
  }

  /** These forms print one buffer, so every line must mean the same in each. */
  @Test
  void theFormsOfOneBufferAgreeOnEveryLine() {
    List<String> expected = meanings("trace.txt");
    assertThat(expected).hasSize(22968);
    for (String form :
        List.of(
            "trace-noirqinfo.txt",
            "trace-tgid.txt",
            "trace-latency.txt",
            "report.txt",
            "report-l.txt",
            "report-t.txt",
            "report-raw.txt",
            "dat")) {
      assertThat(meanings(form)).as(form).isEqualTo(expected);
    }
  }

  @Test
  void perfDataReadsAsItsScript() {
    assertThat(meanings("perf.data")).isNotEmpty().isEqualTo(meanings("perf.txt"));
    assertThat(Scans.each(trace("stock-2cpu-lost-perf.perf.data.gz"), line -> {}).lostEvents())
        .isEqualTo(6205);
  }

  @Test
  void aCutTraceDatIsNotTakenForAnEmptyTrace() throws IOException {
    Path whole = SharedData.path("traces/model-cyclictest.dat.gz");
    try (var in = new java.util.zip.GZIPInputStream(Files.newInputStream(whole))) {
      byte[] bytes = in.readAllBytes();
      assertThatThrownBy(() -> Scans.lines(Arrays.copyOf(bytes, bytes.length / 2)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("trace.dat file");
    }
  }

  @Test
  void aDamagedBinaryTraceGivesTheToolsComplaint() {
    for (String magic : List.of("\027\010Dtracing6", "PERFILE2")) {
      assertThatThrownBy(() -> Scans.lines(magic + "damaged"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("failed on this");
    }
  }

  private static List<String> meanings(String form) {
    List<Field> fields =
        Stream.of(
                "prev_comm",
                "prev_pid",
                "prev_state",
                "next_comm",
                "next_pid",
                "comm",
                "pid",
                "target_cpu",
                "vector",
                "id",
                "state",
                "event",
                "next_state")
            .map(Field::named)
            .toList();
    List<String> meanings = new ArrayList<>();
    Scans.each(
        trace("stock-2cpu-oddnames." + form + ".gz"),
        line -> {
          if (line.kind() != TraceLine.Kind.TRACEPOINT) {
            return;
          }
          var meaning = new StringBuilder(line.pid() + " " + line.cpu());
          if (!line.name().equals("print") && !line.name().equals("tracing_mark_write")) {
            meaning.append(' ').append(line.name());
            // trace-cmd drops the + of R+, and the space that begins a name.
            fields.forEach(
                field ->
                    meaning
                        .append('|')
                        .append(line.field(field).toString().replace("R+", "R").strip()));
          }
          meanings.add(meaning.toString());
        });
    return meanings;
  }

  private static TraceSource trace(String file) {
    return TraceSource.of(SharedData.path("traces/" + file));
  }
}
