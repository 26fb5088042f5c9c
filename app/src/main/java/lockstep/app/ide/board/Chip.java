package lockstep.app.ide.board;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import lockstep.app.ide.workspace.Controls;

/** An automaton that has no card now: its name and state, and a click away from a card. */
final class Chip extends Button {
  private static final PseudoClass UNCERTAIN = PseudoClass.getPseudoClass("uncertain");

  /** Names such as S02_wakeup_and_need_resched go by their number. */
  private static final Pattern NUMBERED = Pattern.compile("(\\p{Alpha}{1,2}\\d+)_.+");

  private final String automaton;

  Chip(String automaton, Runnable pin) {
    this.automaton = automaton;
    Matcher numbered = NUMBERED.matcher(automaton);
    setGraphic(Controls.label(numbered.matches() ? numbered.group(1) : automaton, "chip-name"));
    getStyleClass().setAll("board-chip");
    setId("chip-" + automaton);
    setMnemonicParsing(false);
    setOnAction(unused -> pin.run());
    Controls.withHint(this, automaton + "\nClick to pin it to the board");
  }

  void show(Moment moment) {
    setText(moment.describe(automaton));
    pseudoClassStateChanged(UNCERTAIN, moment.statesOf(automaton).size() != 1);
  }
}
