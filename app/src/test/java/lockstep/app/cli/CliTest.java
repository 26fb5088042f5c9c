package lockstep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.testing.CliRun;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  @TempDir Path folder;

  @Test
  void filesAndExamplesAloneOpenTheWindow() throws IOException {
    String file = Files.createFile(folder.resolve("trace")).toString();
    assertThat(Cli.asksForWindow()).isTrue();
    assertThat(Cli.asksForWindow("wip", file)).isTrue();
    assertThat(Cli.asksForWindow("check", file)).isFalse();
    assertThat(Cli.asksForWindow("--help")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      chek wip          | did you mean 'check'?
      wip check         | the command comes first
      check --stric wip | did you mean '--strict'?
      check             | See 'lockstep check --help'
      check wipp        | did you mean 'wip'?
      examples wnr      | did you mean 'wwnr'?
      """)
  void misuseExitsWith2AndAHint(String arguments, String hint) {
    CliRun run = CliRun.of((Object[]) arguments.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(hint);
  }

  @Test
  void aResultThatCannotBeWrittenIsNoPass() {
    var closed = new PrintWriter(new StringWriter());
    closed.close();
    var err = new StringWriter();
    var console = new Console(InputStream.nullInputStream(), closed, new PrintWriter(err), false);
    assertThat(Cli.run(console, "check", "wip")).isEqualTo(2);
    assertThat(err.toString()).contains("standard output");
  }

  @Test
  void everyExampleCopiesOutOnceAndModelsThenStandAlone() throws IOException {
    JsonNode examples = CliRun.of("examples", "--json").json().get("examples");
    assertThat(examples.findValuesAsText("name"))
        .contains("wip", "preempt-rt", "wip-violation")
        .doesNotHaveDuplicates();
    for (JsonNode example : examples) {
      String name = example.get("name").asText();
      Path empty = Files.createDirectory(folder.resolve(name));
      Path file =
          Path.of(CliRun.of("examples", name, "-o", empty, "--json").json().get("file").asText());
      assertThat(file).isNotEmptyFile();
      assertThat(CliRun.of("examples", name, "-o", empty).err()).contains("this file exists");
      if (example.get("kind").asText().equals("model")) {
        assertThat(ModelFiles.read(Source.of(file)))
            .isEqualTo(ModelFiles.read(Bundled.MODELS.resolve(name)));
      }
    }
  }
}
