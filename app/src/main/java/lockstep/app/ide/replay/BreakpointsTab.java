package lockstep.app.ide.replay;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.Diagram;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.simulator.internal.debug.Breakpoint;
import org.kordamp.ikonli.feather.Feather;

/** The breakpoints, and the means to add one. */
final class BreakpointsTab {
  private final Tab tab = new Tab("Breakpoints");
  private final Navigator navigator;
  private final VBox rows = new VBox(2);
  private final MenuButton onEvent = new MenuButton("Break on an event");
  private final MenuButton onState = new MenuButton("Break on a state");

  BreakpointsTab(Replaying replaying, Navigator navigator) {
    this.navigator = navigator;
    rows.setId("breakpoints");
    tab.setContent(
        Controls.scrolling(
            Controls.styled(new VBox(new HBox(8, onEvent, onState), rows), "padded")));
    navigator.breakpoints().addListener((InvalidationListener) unused -> refresh());
    replaying.onChange(change -> offer(replaying));
    tab.selectedProperty().subscribe(() -> offer(replaying));
    refresh();
  }

  Tab tab() {
    return tab;
  }

  /** A menu's entry that sets a breakpoint, or removes it if it is set. */
  static MenuItem item(Navigator navigator, Breakpoint breakpoint) {
    String verb =
        navigator.breakpoints().contains(breakpoint) ? "No longer break when " : "Break when ";
    return Board.item(verb + describe(breakpoint), () -> navigator.toggle(breakpoint));
  }

  static String describe(Breakpoint breakpoint) {
    return breakpoint instanceof Breakpoint.OnState entry
        ? entry.automaton() + " enters " + entry.state()
        : ((Breakpoint.OnEvent) breakpoint).event() + " happens";
  }

  private void offer(Replaying replaying) {
    if (!tab.isSelected() || onEvent.isShowing() || onState.isShowing()) {
      return;
    }
    Model model = replaying.model();
    onEvent
        .getItems()
        .setAll(
            model.events().stream()
                .map(event -> adding(event.name(), new Breakpoint.OnEvent(event.name())))
                .toList());
    onState.getItems().clear();
    for (Automaton automaton : model.enabledAutomata()) {
      var states = new Menu(automaton.name());
      states.setMnemonicParsing(false);
      automaton.states().stream()
          .limit(Diagram.MAX_STATES)
          .forEach(
              state ->
                  states
                      .getItems()
                      .add(
                          adding(
                              state.name(),
                              new Breakpoint.OnState(automaton.name(), state.name()))));
      onState.getItems().add(states);
    }
  }

  private MenuItem adding(String title, Breakpoint breakpoint) {
    return Board.item(
        title,
        () -> {
          if (!navigator.breakpoints().contains(breakpoint)) {
            navigator.toggle(breakpoint);
          }
        });
  }

  private void refresh() {
    List<Breakpoint> breakpoints = navigator.breakpoints();
    tab.setText(breakpoints.isEmpty() ? "Breakpoints" : "Breakpoints (" + breakpoints.size() + ")");
    rows.getChildren().setAll(breakpoints.stream().map(this::row).toList());
    rows.getChildren()
        .add(
            Controls.paragraph(
                "Playing (F5) and running (F9, or Shift+F9 backwards) stop at breakpoints and at violations."
                    + " A click on a state or an edge of the board sets one too.",
                "muted"));
  }

  private Node row(Breakpoint breakpoint) {
    var row =
        new HBox(
            4,
            Controls.iconButton(Feather.TRASH_2, "Remove it", () -> navigator.toggle(breakpoint)),
            Controls.iconButton(
                Feather.CHEVRON_UP,
                "Go to the previous time",
                () -> navigator.toHit(Navigator.Direction.BACK, breakpoint)),
            Controls.iconButton(
                Feather.CHEVRON_DOWN,
                "Go to the next time",
                () -> navigator.toHit(Navigator.Direction.FORWARD, breakpoint)),
            Controls.label("When " + describe(breakpoint)));
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
