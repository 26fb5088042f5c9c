package lockstep.app.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;

class StallExampleTest {
  @Test
  void theLoggerStalls() {
    CliRun run = CliRun.of("replay", "stall", "starved-task", "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("violationCount").asInt()).isEqualTo(1);
    assertThat(run.json().at("/violations/0/pid").asInt()).isEqualTo(61);
    assertThat(run.json().at("/violations/0/event").asText()).isEqualTo("none");
  }

  @Test
  void aLongerThresholdLetsItPass() {
    assertThat(CliRun.of("replay", "stall", "starved-task", "--param", "HZ=100").exit()).isZero();
  }

  @Test
  void checkSaysThatItIgnoresTheGuards() {
    CliRun run = CliRun.of("check", "stall");
    assertThat(run.out() + run.err()).contains("ignores", "guards");
  }
}
