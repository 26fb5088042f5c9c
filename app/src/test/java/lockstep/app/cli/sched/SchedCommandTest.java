package lockstep.app.cli.sched;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import lockstep.app.bundled.Bundled;
import lockstep.app.testing.CliRun;
import lockstep.model.internal.support.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchedCommandTest {
  @TempDir Path folder;

  @Test
  void jsonHasThePromisedKeys() {
    CliRun run = CliRun.of("sched", "sct-table-2", "--policy", "rm", "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("schedulable").asBoolean()).isTrue();
    assertThat(run.json().get("tasks").findValuesAsText("wcrt"))
        .containsExactly("2", "3", "5", "7");
    assertThat(run.json().at("/tasks/3/deadline").asInt()).isEqualTo(12);
  }

  @Test
  void everyBundledSetHasAnExactAnswer() {
    assertThat(Bundled.TASK_SETS.examples())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            example -> {
              CliRun run = CliRun.of("sched", example.name(), "--json");
              assertThat(run.err()).isEmpty();
              assertThat(run.json().findValuesAsText("precision")).containsOnly("exact");
            });
  }

  @Test
  void theExactAnswerBeatsTheClassicalOne() {
    JsonNode result = CliRun.of("sched", "brake-by-wire", "--json").json();
    assertThat(result.get("schedulable").asBoolean()).isTrue();
    assertThat(result.get("tasks"))
        .anyMatch(task -> task.get("classical").asInt() > task.get("deadline").asInt());
  }

  @Test
  void aMissExitsOneAndShowsItsSchedule() {
    CliRun run = CliRun.of("sched", "short-job-anomaly");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("fast can miss", "20  fast #2 misses its deadline");
  }

  @Test
  void aLimitExitsThree() {
    CliRun run = CliRun.of("sched", "brake-by-wire", "--max-states", 2, "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("schedulable").isNull()).isTrue();
  }

  @Test
  void decimalsStayDecimalsAndOverloadHasNoFigure() {
    Path file = folder.resolve("t.csv");
    AtomicFiles.write(file, "name,wcet,period\nA,0.25,0.5\nB,0.6,1\n");
    CliRun run = CliRun.of("sched", file, "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("\"wcrt\":0.25,", "\"wcrt\":null,", "\"unbounded\"");
  }

  @Test
  void aCopiedExampleBringsItsPattern() {
    CliRun.of("examples", "drawn-arrivals", "-o", folder);
    assertThat(CliRun.of("sched", folder.resolve("drawn-arrivals.csv")).exit()).isZero();
  }

  @Test
  void anUnknownWitnessIsBadUsage() {
    CliRun run = CliRun.of("sched", "brake-by-wire", "--witness", "pedl");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean 'pedal'");
  }
}
