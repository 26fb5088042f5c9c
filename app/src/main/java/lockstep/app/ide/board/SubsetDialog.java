package lockstep.app.ide.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;

/** Asks which automata take part in a simulation or a replay. */
public final class SubsetDialog {
  private SubsetDialog() {}

  /** A subset is empty when it is just the automata that are switched on. */
  public static void show(
      Workspace workspace, String verb, List<String> subset, Consumer<List<String>> answer) {
    List<CheckBox> boxes = new ArrayList<>();
    for (Automaton automaton : workspace.model().automata()) {
      var box = new CheckBox(automaton.name());
      box.setMnemonicParsing(false);
      box.setPrefWidth(330);
      box.setSelected(subset.isEmpty() ? automaton.enabled() : subset.contains(automaton.name()));
      boxes.add(box);
    }
    var grid = new FlowPane(10, 7, boxes.toArray(Node[]::new));
    grid.setPrefWrapLength(boxes.size() > 10 ? 690 : 340);
    ScrollPane scroll = Controls.scrolling(grid);
    scroll.setMaxHeight(380);
    var shortcuts =
        new HBox(
            6,
            Controls.button("All", () -> boxes.forEach(box -> box.setSelected(true))),
            Controls.button("None", () -> boxes.forEach(box -> box.setSelected(false))));
    workspace
        .dialogs()
        .show(
            "Automata to " + verb.toLowerCase(Locale.ROOT),
            new VBox(12, shortcuts, scroll),
            Choice.CANCEL,
            Choice.primary(
                verb + " these",
                () -> {
                  List<String> chosen =
                      boxes.stream().filter(CheckBox::isSelected).map(CheckBox::getText).toList();
                  if (chosen.isEmpty()) {
                    throw new InputException("Choose at least one automaton.");
                  }
                  boolean usual =
                      chosen.equals(
                          workspace.model().enabledAutomata().stream()
                              .map(Automaton::name)
                              .toList());
                  answer.accept(usual ? List.of() : chosen);
                }));
  }

  /** The part of a model that a subset means, now that an edit may have removed some of it. */
  public static Model part(Model model, List<String> subset) {
    List<String> left = subset.stream().filter(name -> model.automaton(name).isPresent()).toList();
    return left.isEmpty() ? model : model.only(left);
  }
}
