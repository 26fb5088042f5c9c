package lockstep.app.cli.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorCommandTest {
  @TempDir Path folder;

  @Test
  void theBindingGivesTheTypeAndTheAutomatonTheName() {
    CliRun run = CliRun.of("monitor", "wwnr", "-o", folder.resolve("new/folder"));
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("per_task monitor wwnr", "insmod wwnr.ko");
    assertThat(folder.resolve("new/folder").toFile().list())
        .containsExactlyInAnyOrder("wwnr.c", "wwnr.h", "Makefile");
  }

  @Test
  void jsonListsTheFilesAndTheBlanks() {
    var json =
        CliRun.of(
                "monitor",
                "washer-dryer",
                "-o",
                folder,
                "--target",
                "6.1",
                "--type",
                "global",
                "--json")
            .json();
    assertThat(json.get("name").asText()).isEqualTo("washer_dryer");
    assertThat(json.get("type").asText()).isEqualTo("global");
    assertThat(json.get("target").asText()).isEqualTo("6.1");
    assertThat(json.get("files")).hasSize(6);
    assertThat(json.get("blanks")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "stall, --target=module, rvgen",
    "wip, --target=5.15, 'module, 6.1 or 6.12'",
    "wip, --name=../x, cannot name a monitor"
  })
  void aRefusalWritesNothing(String model, String option, String reason) {
    CliRun run = CliRun.of("monitor", model, "-o", folder, option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(folder).isEmptyDirectory();
  }
}
