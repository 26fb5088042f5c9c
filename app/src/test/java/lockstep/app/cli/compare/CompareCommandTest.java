package lockstep.app.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  @Test
  void aModelEqualsItself() {
    CliRun run = CliRun.of("compare", "wip", "wip");

    assertThat(run.exit()).isZero();
    assertThat(run.out()).startsWith("Equal");
  }

  @Test
  void givesAShortestTraceEachWay() {
    CliRun run = CliRun.of("compare", "wip", "wwnr", "--json");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .isEqualToIgnoringWhitespace(
            """
            {"equal": false, "onlyInA": ["preempt_disable"], "onlyInB": ["wakeup"],
             "markedEqual": false, "markedOnlyInA": ["preempt_disable", "preempt_enable"],
             "markedOnlyInB": ["wakeup"], "notes": []}
            """);
  }
}
