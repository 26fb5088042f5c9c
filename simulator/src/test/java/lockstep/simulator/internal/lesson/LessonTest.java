package lockstep.simulator.internal.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonTest {
  private static final String MODEL =
      """
      lockstep 1
      events on, off, use
      generator lamp
        state dark initial marked
        state lit
        dark -> lit: on
        lit -> dark: off
      spec "read by light"
        state no initial marked
        state yes
        no -> yes: on
        yes -> yes: use
        yes -> no: off
      """;
  private static final Lesson.Examples EXAMPLES =
      new Lesson.Examples(
          name ->
              Optional.of(Source.ofText("lamp.lks", MODEL)).filter(unused -> name.equals("lamp")),
          name -> Optional.empty());
  private static final String HEAD = "# Lamp\n```lockstep\nlesson 1\nmodel lamp\n";

  @Test
  void stepsGoOnFromWhereTheLastEnded() {
    Lesson lesson =
        read(
            HEAD
                + """
                run on, use  # a comment
                ```
                Some *text*.
                ## Second
                ~~~lockstep
                given off
                show lamp
                refuse use by "read by light"
                expect lamp in dark
                ~~~
                """);
    assertThat(lesson.title()).isEqualTo("Lamp");
    assertThat(lesson.slides().get(0).text()).isEqualTo("Some *text*.");
    List<String> seen = new ArrayList<>();
    Place place = Place.start(lesson);
    for (int i = 0; i < 5; i++, place = place.next()) {
      seen.add(place.beat().kind() + " " + place.beat().eventName());
    }
    assertThat(seen).containsExactly("STILL ", "TAKEN on", "TAKEN use", "STILL ", "REFUSED use");
    assertThat(place.isEnd()).isTrue();
    assertThat(place.beat().history()).containsExactly("on", "use", "off");
    assertThat(place.beat().setting().shown()).containsExactly("lamp");
    assertThat(place.beat().caption()).isEqualTo("use is refused by read by light in no");
    assertThat(place.previous().previous().beat().eventName()).isEqualTo("use");
    assertThat(Place.start(lesson).previous().isStart()).isTrue();
  }

  @Test
  void headingsAndCommandsInsideOtherCodeAreText() {
    String quoted = "````markdown\n## Not a step\n```lockstep\nnonsense\n```\n````";
    assertThat(read(HEAD + "```\n" + quoted).slides())
        .extracting(Slide::text)
        .containsExactly(quoted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rnu on | did you mean 'run'?",
        "run use | use is refused by read by light in no",
        "run of | did you mean",
        "run | write this as 'run EVENT, ...'",
        "refuse on | on is allowed here",
        "refuse use by lamp | in fact, use is refused by read by light",
        "refuse use lamp | write this as",
        "expect lamp in lit | lamp is in dark here, not in lit",
        "show lump | did you mean 'lamp'?",
        "model lump | neither a file beside the lesson nor a bundled model",
        "trace x pid y | write this as 'trace NAME [pid N]'",
        "trace x | nor a bundled trace"
      })
  void aFaultyCommandIsNamedWithItsLine(String command, String reason) {
    assertFault(HEAD + command + "\n```\n", 5, reason);
  }

  @Test
  void otherMarkdownAndOtherVersionsAreRefused() {
    assertFault("# A read-me\nHello.\n", 1, "starts with 'lesson 1'");
    assertFault("", 1, "starts with 'lesson 1'");
    assertFault("```lockstep\nlesson 2\n```\n", 2, "reads only format 1");
    assertFault("```lockstep\nlesson 1\n```\n", 1, "'model NAME'");
    assertFault("```lockstep\nlesson 1\nrun on\n```\n", 3, "name the model first");
    assertFault(HEAD, 2, "never closed");
    assertFault(HEAD + "exercise lamp\nexercise lamp\n```\n", 6, "at most");
  }

  @Test
  void aFileFromWindowsFindsTheFilesBesideIt(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("my lamp.lks"), MODEL);
    Path trace = Files.writeString(folder.resolve("night.txt"), "use\n");
    String text =
        "# Übung\r\n```Lockstep\r\nLesson 1\r\nmodel \"my lamp.lks\"\r\ntrace night.txt pid 7\r\n```";
    Path file = Files.writeString(folder.resolve("a.md"), text, StandardCharsets.UTF_16);
    Lesson lesson = Lesson.read(Source.of(file), EXAMPLES);
    assertThat(lesson.title()).isEqualTo("Übung");
    assertThat(lesson.slides().get(0).activity())
        .isEqualTo(new Diagnosis(Source.of(model), Source.of(trace), OptionalInt.of(7)));
  }

  @Test
  void aRunEndsAtItsFirstRefusal() {
    Source source = Source.ofText("lamp.lks", MODEL);
    Tables tables = Tables.of(ModelFiles.read(source).model());
    Lesson lesson = Lesson.ofRun(source, tables, List.of("on", "on", "off"), List.of("lamp"));
    assertThat(lesson.slides().get(0).beats())
        .extracting(Beat::kind)
        .containsExactly(Beat.Kind.STILL, Beat.Kind.TAKEN, Beat.Kind.REFUSED);
  }

  private static Lesson read(String text) {
    return Lesson.read(Source.ofText("a.md", text), EXAMPLES);
  }

  private static void assertFault(String text, int line, String reason) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.md:" + line + ":")
        .hasMessageContaining(reason);
  }
}
