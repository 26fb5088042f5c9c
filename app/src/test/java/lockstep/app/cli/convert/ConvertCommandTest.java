package lockstep.app.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import lockstep.app.testing.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lks", "wmod", "dot", "GV", "gen"})
  void whatItWritesIsTheSameModel(String extension) {
    Path file = folder.resolve("copy." + extension);

    assertThat(CliRun.of("convert", "wip", "-o", file).exit()).isZero();
    assertThat(CliRun.of("check", file, "--json").json())
        .isEqualTo(CliRun.of("check", "wip", "--json").json());
  }

  @Test
  void commentsAreKeptOrNamedAsLost() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("a.lks"),
            "lockstep 1\n# Why.\nspec A\n  state a initial marked\nspec B\n  state b initial\n");
    CliRun.of("convert", model, "-o", folder.resolve("b.lks"), "--only", "A");
    assertThat(folder.resolve("b.lks")).content().contains("# Why.").doesNotContain("spec B");
    assertThat(CliRun.of("convert", model, "-o", folder.resolve("b.wmod")).err())
        .contains("does not keep the comments");
  }

  @Test
  void namesWhatTheFormatLoses() {
    CliRun run = CliRun.of("convert", "wip", "-o", folder.resolve("wip.dot"), "--json");

    assertThat(run.err()).contains("wip.dot does not keep the binding to trace events");
    assertThat(run.json().get("losses").toString()).contains("the binding to trace events");
  }

  @Test
  void composesAndMinimises() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("two.lks"),
            "lockstep 1\nevent e\nspec A\n  state a initial marked\n  state b marked\n  a -> b: e\n  b -> a: e\nspec B\n  state c initial marked\n  c -> c: e\n");
    Path product = folder.resolve("product.dot");

    CliRun refused = CliRun.of("convert", model, "-o", product);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--compose");
    assertThat(product).doesNotExist();

    CliRun.of("convert", model, "-o", product, "--compose");
    assertThat(CliRun.of("check", product, "--json").json().get("states").asInt()).isEqualTo(2);
    CliRun.of("convert", model, "-o", product, "--minimise");
    assertThat(CliRun.of("check", product, "--json").json().get("states").asInt()).isEqualTo(1);
    CliRun.of("convert", model, "-o", product, "--only", "B");
    assertThat(product).content().contains("__init_c");
  }

  @Test
  void writesPicturesAndTables() throws IOException {
    for (String name : List.of("wip.svg", "wip.png", "wip.h")) {
      assertThat(CliRun.of("convert", "wip", "-o", folder.resolve(name)).exit()).isZero();
    }

    assertThat(folder.resolve("wip.svg")).content().contains("<svg", "non_preemptive");
    assertThat(ImageIO.read(folder.resolve("wip.png").toFile()).getWidth()).isGreaterThan(200);
    assertThat(folder.resolve("wip.h")).content().contains("enum states", "non_preemptive");
  }

  @Test
  void leavesFilesAloneWhenItRefuses() throws IOException {
    String text = "digraph { __init_a -> a; a [shape=doublecircle]; a -> a [label=\"e;clk < 1\"] }";
    Path hybrid = Files.writeString(folder.resolve("hybrid.dot"), text);

    assertThat(CliRun.of("convert", hybrid, "-o", hybrid).err())
        .contains("the model being converted");
    assertThat(CliRun.of("convert", hybrid, "-o", folder.resolve("x.pdf")).err())
        .contains(".svg .png .h");
    assertThat(CliRun.of("convert", hybrid, "-o", folder.resolve("x.lks"), "--compose").err())
        .contains("would drop its guards");
    assertThat(hybrid).hasContent(text);
    assertThat(folder.toFile().list()).containsExactly("hybrid.dot");
  }
}
