package lockstep.app.cli.latency;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatencyCommandTest {
  private static final byte[] CASE_C =
      Stream.of(
              "max_poid: 20000",
              "max_dst: 15000",
              "max_paie: 2000",
              "max_psd: 18000",
              "irq_execution: IRQ 35: start 1000000 duration 1000",
              "irq_execution: IRQ 35: start 1002000 duration 1000",
              "irq_execution: IRQ 35: start 2000000 duration 12000",
              "max_psd: <b>")
          .map(event -> "<b> 7 [003] 1.5: rtsl:" + event + "\n")
          .collect(Collectors.joining())
          .getBytes(StandardCharsets.UTF_8);

  @Test
  void printsTheKeysThatScriptsRelyOn() {
    CliRun run = CliRun.withInput(CASE_C, "latency", "-", "--json");
    JsonNode cpu = run.json().at("/cpus/0");

    assertThat(run.exit()).isZero();
    assertThat(Stream.of("cpu", "poid", "psd", "dst", "paie").map(key -> cpu.get(key).asInt()))
        .containsExactly(3, 20000, 18000, 15000, 2000);
    assertThat(cpu.get("bounds").toString())
        .isEqualTo(
            "{\"none\":40000,\"worstSingle\":52000,\"singleOfEach\":52000,\"sporadic\":null,\"slidingWindow\":52000,\"slidingWindowWcet\":64000}");
    assertThat(cpu.at("/divergesBy/sporadic/number").asInt()).isEqualTo(35);
    assertThat(cpu.at("/interrupts/0/from/line").asInt()).isEqualTo(7);
    assertThat(run.err()).contains("1 line was not understood", "line 8");
  }

  @Test
  void theExampleSaysWhereItsDurationsComeFromWhereverTheyAreShown(@TempDir Path folder)
      throws IOException {
    for (String name : List.of("a.csv", "a.SVG")) {
      CliRun run = CliRun.of("latency", "cyclictest", "--pid", 46, "-o", folder.resolve(name));
      assertThat(run.out())
          .contains(
              "emulator",
              "Observed wakeup",
              "2.156 ms",
              "lines 537-547: ksoftirqd/0-14 handle_softirqs");
      assertThat(Files.readString(folder.resolve(name)))
          .contains("emulator", "local_timer", "Wakeups of 46");
    }
  }

  @Test
  void aStockTraceHasSectionsButNoBounds() {
    JsonNode cpu = CliRun.of("latency", "wip-violation", "--json").json().at("/cpus/0");
    assertThat(cpu.get("bounds").isNull() && cpu.get("poid").isNull()).isTrue();
    assertThat(cpu.get("section").asLong()).isPositive();
  }

  @Test
  void badInputExits2() {
    assertThat(CliRun.withInput(new byte[0], "latency", "-").err()).contains("nothing to measure");
    assertThat(CliRun.of("latency", "cyclictest", "-o", "a.txt").exit()).isEqualTo(2);
    assertThat(CliRun.of("latency", "cyclictest", "--pid", 0).exit()).isEqualTo(2);
  }
}
