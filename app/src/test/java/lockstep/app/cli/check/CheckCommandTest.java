package lockstep.app.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String MACHINE =
      """
      event start
      event finish uncontrollable
      generator Machine
        state idle initial marked
        state busy
        idle -> busy: start
        busy -> idle: finish
      """;

  private static final String ONCE =
      """
      event finish
      spec Once
        state fresh initial marked
        state spent marked
        fresh -> spent: finish
      """;

  private static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".lks"), "lockstep 1\n" + text);
  }

  @Test
  void aSoundModelPasses() {
    CliRun run = CliRun.of("check", "wip", "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .isEqualToIgnoringWhitespace(
            """
            {"automata": 1, "events": 3, "states": 2, "transitions": 3, "nonblocking": true,
             "deterministic": true, "controllable": true, "findings": [], "notes": []}
            """);
  }

  @Test
  void composesSeveralModelsAndExplainsWhatGoesWrong(@TempDir Path folder) throws IOException {
    CliRun run = CliRun.of("check", write(folder, "a", MACHINE), write(folder, "b", ONCE));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .isEqualToNormalizingNewlines(
            """
            2 automata, 2 events, 4 states, 3 transitions
            blocking, deterministic, uncontrollable
            error [blocking] Deadlock: no event is possible, and the model is not in a marked \
            state. Machine is in the unmarked state busy.
              trace: start finish start
              cause: Machine in busy and Once in spent
            error [uncontrollable] Once refuses the uncontrollable event finish in state spent, \
            when no generator rules it out.
              trace: start finish start finish
            """);
  }

  @Test
  void warningsFailOnlyAStrictCheck(@TempDir Path folder) throws IOException {
    Path model = write(folder, "a", "event spare\n" + MACHINE);

    CliRun lenient = CliRun.of("check", model, "--json");
    CliRun strict = CliRun.of("check", model, "--json", "--strict");

    assertThat(List.of(lenient.exit(), strict.exit())).containsExactly(0, 1);
    assertThat(lenient.json().at("/findings/0/kind").asText()).isEqualTo("dead-event");
    assertThat(lenient.json().at("/findings/0/severity").asText()).isEqualTo("warning");
    assertThat(strict.json().at("/findings/0/severity").asText()).isEqualTo("error");
  }

  @Test
  void theEventsOfAutomataThatAreLeftOutAreNotDead() {
    CliRun run = CliRun.of("check", "wip", "wwnr", "--only", "wwnr", "--strict", "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("automata").asInt()).isEqualTo(1);
  }

  @Test
  void namesRedundantSpecificationsOnRequest() {
    JsonNode json = CliRun.of("check", "wip", "wip", "wwnr", "--redundant", "--json").json();

    assertThat(json.get("redundant")).map(JsonNode::asText).containsExactly("wip", "wip_2");
  }

  @Test
  void saysThatGuardsAreIgnored(@TempDir Path folder) throws IOException {
    Path timed = write(folder, "timed", MACHINE.replace("idle: finish", "idle: finish if clk < 5"));

    assertThat(CliRun.of("check", timed).out()).contains("note: The verdict ignores the guards");
  }

  @Test
  void aLimitIsNeverAPass(@TempDir Path folder) throws IOException {
    var text = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      text.append(MACHINE.replaceAll("start|finish|Machine", "$0" + i));
    }
    Path vast = write(folder, "vast", text.toString());

    CliRun run = CliRun.of("check", vast, "--engine", "explicit", "--time-limit", 1, "--json");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).startsWith("lockstep: no answer: ");
    assertThat(run.json().get("nonblocking").isNull()).isTrue();
    assertThat(run.json().get("states").isNull()).isTrue();
    assertThat(run.json().get("statesAtLeast").asLong()).isPositive();
  }
}
