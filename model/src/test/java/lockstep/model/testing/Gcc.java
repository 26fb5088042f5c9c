package lockstep.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds and runs C for conformance tests, with every warning an error. */
public final class Gcc {
  private Gcc() {}

  /** Compiles {@code main.c} in the folder, and gives the lines that it prints for the input. */
  public static List<String> buildAndRun(Path folder, String input)
      throws IOException, InterruptedException {
    run(folder, "gcc", "-Wall", "-Werror", "-I.", "-o", "program", "main.c");
    Files.writeString(folder.resolve("input.txt"), input);
    return run(folder, "sh", "-c", "./program < input.txt");
  }

  private static List<String> run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
