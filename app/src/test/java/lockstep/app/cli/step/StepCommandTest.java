package lockstep.app.cli.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockstep.app.cli.support.Exit;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepCommandTest {
  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(
        folder.resolve("m.lks"), "lockstep 1\nevent a\nevent b\nevent c\n" + text);
  }

  @Test
  void stopsAtTheFirstRefusedEventAndNamesWhoRefuses() {
    CliRun run =
        CliRun.of(
            "step",
            "wip",
            "preempt_disable",
            "preempt_enable",
            "sched_waking",
            "preempt_disable",
            "--json");
    assertThat(run.exit()).isEqualTo(Exit.FAILS);
    assertThat(run.out().strip().replace('"', '\''))
        .isEqualTo(
            "{'accepted':false,'steps':2,'refused':'sched_waking','state':{'wip':'preemptive'},"
                + "'possibleStates':{},'enabled':['preempt_disable'],'blockedBy':[{'automaton':'wip','state':'preemptive'}]}");
  }

  @Test
  void acceptsWhatAnyChoiceAllows() throws IOException {
    Path file =
        model(
            "spec s\n state p initial\n state q\n state r\n p -> q: a\n p -> r: a\n q -> p: b\n r -> p: c\n");
    assertThat(CliRun.of("step", file, "a", "c", "a", "b").exit()).isEqualTo(Exit.HOLDS);
    assertThat(CliRun.of("step", file, "a").out()).contains("q or r", "Enabled: b, c");
    assertThat(CliRun.of("step", file, "a", "a", "--json").json().get("blockedBy")).hasSize(2);
  }

  @Test
  void passesOverTheEventsOfAutomataThatAreLeftOut() throws IOException {
    Path file =
        model("spec s\n state p initial\n p -> p: a\nspec t\n state p initial\n p -> p: b\n");
    CliRun run = CliRun.of("step", file, "--only", "s", "b", "a");
    assertThat(run.exit()).isEqualTo(Exit.HOLDS);
    assertThat(run.err()).contains("skipped b");
    assertThat(CliRun.of("step", file, "c").out()).contains("no automaton has it");
  }

  @Test
  void aMistypedEventOrAMissingInitialStateIsBadInput() throws IOException {
    CliRun run = CliRun.of("step", "wip", "sched_wakng");
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("did you mean 'sched_waking'");
    assertThat(CliRun.of("step", model("spec s\n state p\n p -> p: a\n")).err())
        .contains("s has no initial state");
  }
}
