package lockstep.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockstep.app.cli.Cli;
import lockstep.app.testing.CliRun;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's {@code sh} blocks, reads its models and follows its links. */
class ManualTest {
  private static final Path PROJECT = Path.of(System.getProperty("lockstep.project"));
  private static final Path README = PROJECT.resolve("README.md");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
      return Stream.concat(Stream.of(README), docs.filter(file -> file.toString().endsWith(".md")))
          .sorted()
          .toList();
    }
  }

  static List<Path> pagesWithCommands() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!blocks(page, "sh").isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsEndAsThePageSays(Path page, @TempDir Path folder) throws IOException {
    for (String line : String.join("", blocks(page, "sh")).lines().toList()) {
      assertThat(line).startsWith("./lockstep ");
      String[] arguments = arguments(line, folder);
      if (line.contains("in the window")) {
        assertThat(Cli.asksForWindow(arguments)).as(line).isTrue();
      } else {
        CliRun run = CliRun.of((Object[]) arguments);
        String exit = matches("# exit (\\d)", line).stream().findFirst().orElse("0");
        assertThat(run.exit()).as("%s%n%s", line, run.err()).hasToString(exit);
      }
    }
  }

  @Test
  void theReferenceHasEveryCommandAndOption() throws IOException {
    String reference = Files.readString(PROJECT.resolve("docs/cli.md"));
    List<String> commands = matches("(?m)^  ([a-z]+)  ", CliRun.of("--help").out());
    assertThat(matches("(?m)^## (\\w+)", reference)).containsExactlyInAnyOrderElementsOf(commands);
    for (String command : commands) {
      assertThat(reference).contains(matches("(--[a-z-]+)", CliRun.of(command, "--help").out()));
    }
  }

  @Test
  void theFormatsExampleIsAModel() throws IOException {
    String text = blocks(PROJECT.resolve("docs/lks.md"), "lks").get(0);
    LksDocument document = LksDocument.read(Source.ofText("lks.md", text));
    assertThat(document.warnings()).isEmpty();
    assertThat(document.model().automata()).isNotEmpty();
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<Path> listed = new ArrayList<>(List.of(README));
    for (Path page : pages()) {
      for (String link : matches("\\]\\((?!https?:)([^)\\s]+)\\)", Files.readString(page))) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        assertThat(target).as("%s in %s", link, page).exists();
        if (parts.length > 1) {
          assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
        }
        if (page.equals(README)) {
          listed.add(target);
        }
      }
    }
    assertThat(listed).as("pages that the README lists").containsAll(pages());
  }

  /** A test cannot change its working folder, so files are given their whole paths. */
  private static String[] arguments(String line, Path folder) {
    List<String> words = List.of(line.replaceFirst("#.*", "").strip().split(" +"));
    List<String> arguments = new ArrayList<>();
    for (int index = 1; index < words.size(); index++) {
      String word = words.get(index);
      boolean isFile = words.get(index - 1).equals("-o") || word.matches(".*\\.[a-z]+");
      arguments.add(isFile ? folder.resolve(word).toString() : word);
    }
    if (words.get(1).equals("examples") && words.size() == 3) {
      arguments.addAll(List.of("-o", folder.toString()));
    }
    return arguments.toArray(String[]::new);
  }

  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return matches("(?ms)^```" + language + "\\R(.*?)^```", Files.readString(page));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }
}
