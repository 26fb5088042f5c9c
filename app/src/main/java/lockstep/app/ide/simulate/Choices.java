package lockstep.app.ide.simulate;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Run;
import lockstep.simulator.internal.step.Step;

/** Asks where nondeterministic automata should go. */
final class Choices {
  private Choices() {}

  /** Goes on at once if {@code decided} leaves no choice. */
  static void ask(
      Workspace workspace,
      Run run,
      int event,
      Map<String, String> decided,
      Consumer<Chooser> then) {
    Tables tables = run.tables();
    Map<String, String> picks = new HashMap<>(decided);
    var questions = new VBox(8);
    run.choices(event)
        .forEach(
            (a, options) -> {
              AutomatonTable automaton = tables.automaton(a);
              if (!decided.containsKey(automaton.name())) {
                questions
                    .getChildren()
                    .addAll(Controls.heading(automaton.name()), options(automaton, options, picks));
              }
            });
    Runnable answer = () -> then.accept(Chooser.preferring(tables, picks));
    if (questions.getChildren().isEmpty()) {
      answer.run();
      return;
    }
    ScrollPane content = Controls.scrolling(questions);
    content.setMaxHeight(360);
    workspace
        .dialogs()
        .show(
            event == Step.START
                ? "Where does the run start?"
                : "Where does " + tables.eventName(event) + " lead?",
            content,
            Choice.CANCEL,
            Choice.primary("Go there", answer));
  }

  private static Node options(AutomatonTable automaton, int[] states, Map<String, String> picks) {
    var group = new ToggleGroup();
    var row = new FlowPane(16, 8);
    for (int state : states) {
      var option = new RadioButton(automaton.stateName(state));
      option.setMnemonicParsing(false);
      option.setToggleGroup(group);
      option.setSelected(state == states[0]);
      option
          .selectedProperty()
          .subscribe(
              selected -> {
                if (selected) {
                  picks.put(automaton.name(), option.getText());
                }
              });
      row.getChildren().add(option);
    }
    return row;
  }
}
