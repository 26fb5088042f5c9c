package lockstep.model.internal.format.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenReaderTest {
  private static Model read(String text) {
    return GenReader.read(Source.ofText("door.gen", text)).model();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "% a door\n<Generator> \"door\" <Alphabet> \"push\" +C+ \"slam\" </Alphabet> <States> \"shut\" \"open\" </States> <TransRel> \"shut\" \"push\" \"open\" 2 slam 1 </TransRel> <InitStates> shut </InitStates> <MarkedStates> 2 </MarkedStates> </Generator>",
        "<Generator><A>push +Co+ slam +c+</A><T>shut push open open slam shut</T><I>shut</I><M>open</M></Generator>",
        "<Generator name='door'><A>push 0x3 slam</A><S>shut#7 open#4</S><T>7 push 4 4 slam shut</T><I>7</I><M><Consecutive>4 4</Consecutive></M></Generator>",
        "<?xml version=\"1.0\"?><!DOCTYPE Generator SYSTEM \"generator.dtd\"><!-- a door --><Generator name=\"door\" ftype=\"System\"><Alphabet><Event name=\"push\"><Controllable/></Event><Event name=\"slam\"/></Alphabet>"
            + "<StateSet><State id=\"1\" name=\"shut\"><Initial/></State><State id=\"2\" name=\"open\"><Marked/></State></StateSet>"
            + "<TransitionRelation><Transition x1=\"1\" event=\"push\" x2=\"2\"/><Transition x1=\"2\" event=\"slam\" x2=\"1\"/></TransitionRelation></Generator>"
      })
  void readsTheSameDoorInEveryForm(String text) {
    var door =
        Automaton.of(
            "door",
            Automaton.Kind.GENERATOR,
            List.of(State.named("shut").withInitial(true), State.named("open").withMarked(true)),
            List.of(Edge.of("shut", "open", "push"), Edge.of("open", "shut", "slam")));

    assertThat(read(text))
        .isEqualTo(
            Model.of(List.of(Event.named("push"), new Event("slam", false, "")), List.of(door)));
  }

  @Test
  void noMarkedStateMeansNoneAndAnUnusedEventIsBlocked() {
    Automaton door =
        read("<Generator><A>a b</A><T>1 a 2</T><I>1</I></Generator>").automata().get(0);

    assertThat(door.states()).map(State::marked).containsExactly(false, false);
    assertThat(door.extraLabels()).containsExactly("b");
  }

  @Test
  void aNumberAndTheSameNumberInQuotesAreDifferentStates() {
    Automaton door =
        read("<Generator><S>\"2\" 2</S><T>\"2\" a 2</T></Generator>").automata().get(0);

    assertThat(door.edges()).containsExactly(Edge.of("2", "2_2", "a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<A>open</A><T>1 opne 1</T>|did you mean 'open'?",
        "<S>1</S><T>1 a 2</T>|no state has the number 2",
        "<T>1 a</T>|a transition needs",
        "<T>1 a 1 <Timing/></T>|<Timing> in <T> is not supported",
        "<Clocks></Clocks>|<Clocks> in <Generator> is not supported",
        "<S>a a</S>|more than one state is named 'a'",
        "<S>a</T>|expected </S>",
        "<S>\"a</S>|quote is not closed",
        "<S><Consecutive>1 999999999</Consecutive></S>|the limit of 2,000,000 states",
        "<S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S><S>|the limit of 20"
      })
  void refusesWithThePlaceAndTheCause(String sections, String cause) {
    assertThatThrownBy(() -> read("<Generator>\n" + sections + "\n</Generator>"))
        .hasMessageStartingWith("door.gen:2:")
        .hasMessageContaining(cause);
  }
}
