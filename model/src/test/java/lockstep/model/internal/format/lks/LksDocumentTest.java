package lockstep.model.internal.format.lks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LksDocumentTest {
  private static final String DOOR =
      """
      lockstep 1
      event open,close   # as typed

      # A door.
      spec door
        state shut   initial marked
        state ajar
        shut->ajar: open   # swing
        ajar -> shut: close
      """;

  @TempDir Path folder;

  private static LksDocument parse(String text) {
    return LksDocument.read(Source.ofText("door.lks", text));
  }

  private static Model withState(Model model, String automaton, State state) {
    Automaton old = model.automatonNamed(automaton);
    return model.replacing(
        automaton,
        old.withGraph(
            old.states().stream()
                .map(each -> each.name().equals(state.name()) ? state : each)
                .toList(),
            old.edges()));
  }

  @Test
  void anEditRewritesOnlyItsLine() {
    LksDocument door = parse(DOOR);
    assertThat(
            door.withModel(withState(door.model(), "door", State.named("ajar").withMarked(true)))
                .text())
        .isEqualTo(DOOR.replace("state ajar", "state ajar marked"));
  }

  @Test
  void layoutIsAddedApartFromTheLogicWithTheFilesLineEnds() {
    LksDocument door = parse(DOOR.replace("\n", "\r\n"));
    assertThat(
            door.withModel(
                    withState(
                        door.model(), "door", State.named("ajar").withPosition(new Point(5, -6))))
                .text())
        .isEqualTo((DOOR + "\nlayout door\n  state ajar at 5 -6\n").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      : close    | : clsoe     | door.lks:9:17 | did you mean 'close'?
      -> shut    | -> shat     | door.lks:9:11 | did you mean 'shut'?
      marked     | markd       | door.lks:6:24 | did you mean 'marked'?
      spec door  | spce door   | door.lks:5:1  | did you mean 'spec'?
      lockstep 1 | lockstep 2  | door.lks:1:10 | reads only version 1
      state ajar | state shut  | door.lks:7:9  | shut
      state ajar | state "ajar | door.lks:7:9  | not closed
      """)
  void errorsGiveTheirPlaceAndAHint(String right, String wrong, String place, String hint) {
    assertThatThrownBy(() -> parse(DOOR.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(place + ": ")
        .hasMessageContaining(hint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "ISO-8859-1",
        "X-UTF-32LE-BOM"
      })
  void readsAnyEncodingLetterCaseAndLineEnd(String charset) throws IOException {
    String text = DOOR.replace("ajar", "entrebâillé");
    Path file =
        Files.writeString(
            folder.resolve("door.lks"),
            text.replace("state", "STATE").replace("\n", "\r\n"),
            Charset.forName(charset));
    assertThat(LksDocument.read(Source.of(file)).model()).isEqualTo(parse(text).model());
  }

  @Test
  void layoutOfSomethingThatIsGoneIsAWarning() {
    assertThat(parse(DOOR + "layout door\n  state wide at 1 2\n").warnings())
        .singleElement()
        .asString()
        .startsWith("door.lks:11:3: layout ignored");
  }

  @Test
  void anImportIsSharedUntilTheFileMovesAwayFromIt() throws IOException {
    Files.writeString(folder.resolve("door.lks"), DOOR + "spec other\n  state s initial\n");
    String text =
        "lockstep 1\nimport \"door.lks\" without other\nspec locked\n  state s initial\n  alphabet open\n";
    LksDocument house =
        LksDocument.read(Source.of(Files.writeString(folder.resolve("house.lks"), text)));
    assertThat(house.model().automata())
        .extracting(Automaton::name)
        .containsExactly("door", "locked");

    assertThat(house.movedTo(Source.of(folder.resolve("copy.lks"))).text()).isEqualTo(text);
    assertThat(parse(house.movedTo(Source.of(folder.resolve("far/house.lks"))).text()).model())
        .isEqualTo(house.model());
    assertThat(house.movedTo(Source.of(folder.resolve("door.lks"))).text())
        .doesNotContain("import");
  }

  @Test
  void aFileThatImportsItselfIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("loop.lks"), "lockstep 1\nimport \"loop.lks\"\n");
    assertThatThrownBy(() -> LksDocument.read(Source.of(file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("loop.lks:2");
  }
}
