package lockstep.app.ide.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import lockstep.app.ide.board.Pace;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.replay.Violation;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The debugger's actions, and the buttons that stand for them. */
final class ReplayActions {
  private final Workspace workspace;
  private final Navigator navigator;
  private final BooleanBinding placed;
  private final BooleanBinding atViolation;
  private final Pace pace;
  private final List<Action> backward;
  private final List<Action> forward;
  private final List<Action> violations;
  private final Action open;
  private final Action mend;
  private final List<Action> exports;

  ReplayActions(Workspace workspace, Replaying replaying, Navigator navigator) {
    this.workspace = workspace;
    this.navigator = navigator;
    var place = navigator.placeProperty();
    placed =
        workspace
            .showing(Page.REPLAY)
            .and(Bindings.createBooleanBinding(() -> place.get().isPresent(), place));
    atViolation =
        Bindings.createBooleanBinding(
            () -> place.get().flatMap(Place::violation).isPresent(), place);
    pace = new Pace(workspace, navigator::play);
    navigator.setOnHalt(pace::stop);
    violations =
        List.of(
            add(
                "Previous violation",
                Feather.CHEVRONS_UP,
                "Shift+F4",
                () -> navigator.toViolation(Navigator.Direction.BACK, mark -> true)),
            add(
                "Next violation",
                Feather.CHEVRONS_DOWN,
                "F4",
                () -> navigator.toViolation(Navigator.Direction.FORWARD, mark -> true)));
    backward =
        List.of(
            add(
                "Run back to a breakpoint",
                Feather.SKIP_BACK,
                "Shift+F9",
                () -> navigator.toBreakpoint(Navigator.Direction.BACK)),
            add("Step back in the trace", Feather.CHEVRON_LEFT, "Shift+F7", this::back));
    add("Play or pause the trace", Feather.PLAY, "F5", pace::toggle);
    forward =
        List.of(
            add("Step forward in the trace", Feather.CHEVRON_RIGHT, "F7", this::forward),
            add(
                "Run to a breakpoint",
                Feather.SKIP_FORWARD,
                "F9",
                () -> navigator.toBreakpoint(Navigator.Direction.FORWARD)));
    open =
        onViolation(
            "Open the refusing specification",
            Feather.EDIT_2,
            (session, violation) -> {
              Violation.Refusal refusal =
                  violation.blockedBy().stream()
                      .min(
                          Comparator.comparing(
                              each ->
                                  workspace.model().automatonNamed(each.automaton()).kind()
                                      == Automaton.Kind.GENERATOR))
                      .orElseThrow();
              workspace.reveal(Selection.of(refusal.automaton(), refusal.states().get(0)));
            });
    mend =
        onViolation(
            "Propose a transition that allows the event…",
            Feather.TOOL,
            (session, violation) -> MendDialog.show(workspace, replaying, session, violation));
    var files = new Exports(workspace, replaying);
    exports =
        List.of(
            onViolation(
                "Export the violation as a short trace…", Feather.SCISSORS, files::shortTrace),
            onViolation(
                "Export the violation as an HTML report…",
                Feather.FILE_TEXT,
                (session, violation) -> files.report(session, violation, "html")),
            onViolation(
                "Export the violation as a Markdown report…",
                Feather.FILE_TEXT,
                (session, violation) -> files.report(session, violation, "md")));
  }

  Action add(String title, Ikon icon, String keys, Runnable body) {
    return workspace
        .actions()
        .add(
            Action.of(Action.MenuName.RUN, "replay", title, body)
                .withIcon(icon)
                .withShortcut(keys)
                .when(placed));
  }

  void back() {
    pace.stop();
    navigator.step(Navigator.Direction.BACK);
  }

  void forward() {
    pace.stop();
    navigator.step(Navigator.Direction.FORWARD);
  }

  /** The controls that move through the trace. */
  List<Node> transport() {
    List<Node> tools = new ArrayList<>();
    backward.forEach(action -> tools.add(workspace.actions().button(action)));
    ToggleButton play = pace.button("", "Play until a violation or a breakpoint (F5)");
    play.disableProperty().bind(placed.not());
    tools.add(play);
    forward.forEach(action -> tools.add(workspace.actions().button(action)));
    tools.addAll(
        List.of(
            pace.slider(),
            Controls.divider(),
            workspace.actions().button(violations.get(0)),
            button(violations.get(1), "Violation")));
    // They are disabled for a moment after each edit, and would drop the focus; all have keys.
    tools.stream()
        .filter(ButtonBase.class::isInstance)
        .forEach(button -> button.setFocusTraversable(false));
    return tools;
  }

  /** The controls that act on the current violation. */
  Node[] remedies() {
    var export = new MenuButton("Export", new FontIcon(Feather.SHARE));
    export.setMinWidth(Region.USE_PREF_SIZE);
    exports.forEach(action -> export.getItems().add(workspace.actions().menuItem(action)));
    List<Button> buttons = List.of(button(open, "Open"), button(mend, "Mend…"));
    buttons.forEach(button -> button.getStyleClass().remove("tool"));
    return new Node[] {buttons.get(0), buttons.get(1), export};
  }

  private Button button(Action action, String text) {
    Button button = workspace.actions().button(action);
    button.setText(text);
    return button;
  }

  private Action onViolation(String title, Ikon icon, BiConsumer<DebugSession, Violation> body) {
    Runnable run =
        () ->
            navigator
                .place()
                .ifPresent(
                    place ->
                        place
                            .violation()
                            .ifPresent(violation -> body.accept(place.session(), violation)));
    return workspace
        .actions()
        .add(
            Action.of(Action.MenuName.RUN, "violation", title, run)
                .withIcon(icon)
                .when(placed)
                .when(atViolation));
  }
}
