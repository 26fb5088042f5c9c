package lockstep.app.ide.replay;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.SubsetDialog;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Shortfall;
import lockstep.simulator.internal.inference.Coverage;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;

/** The verdict on the whole trace, what to know about it, and how it is replayed. */
final class SummaryTab {
  private final Workspace workspace;
  private final Replaying replaying;
  private final Navigator navigator;
  private final Tab tab = new Tab("Summary");
  private final VBox body = Controls.styled(new VBox(), "padded");

  SummaryTab(Workspace workspace, Replaying replaying, Navigator navigator) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.navigator = navigator;
    body.setId("summary");
    tab.setContent(Controls.scrolling(body));
    replaying.onChange(
        change -> {
          if (change != Replaying.Change.GREW) {
            refresh();
          }
        });
    refresh();
  }

  Tab tab() {
    return tab;
  }

  static String verdict(ReplayResult result) {
    return switch (result.verdict()) {
      case HOLDS -> "No violation in " + Wording.count(result.steps(), "checked event") + ".";
      case VIOLATED ->
          Wording.count(result.violationCount(), "violation")
              + ", with "
              + Wording.count(result.causes().size(), "cause")
              + ".";
      case UNCHECKED -> "No verdict: this trace does not let the model be checked.";
      case NEEDS_THREAD -> "No verdict: choose the thread of interest.";
    };
  }

  private void refresh() {
    int notices = replaying.result().map(result -> result.notices().size()).orElse(0);
    tab.setText(notices == 0 ? "Summary" : "Summary (" + Wording.count(notices, "note") + ")");
    String waiting =
        replaying.isRunning() ? "Replaying…" : "Open a trace to see the verdict on it.";
    body.getChildren()
        .setAll(
            Controls.paragraph(
                replaying
                    .result()
                    .map(SummaryTab::verdict)
                    .orElse(replaying.failure().isEmpty() ? waiting : replaying.failure()),
                "event-name"));
    replaying
        .result()
        .ifPresent(result -> body.getChildren().add(Controls.paragraph(figures(result))));
    replaying.result().ifPresent(result -> result.notices().forEach(this::notice));
    body.getChildren().add(options());
  }

  private static String figures(ReplayResult result) {
    Coverage.Share share = result.coverage().total();
    return String.format(
        Locale.ROOT,
        "%s hold %s, of which %,d were checked. They visit %,d of %s and %,d of %s.",
        Wording.count(result.lines(), "line"),
        Wording.count(result.events(), "model event"),
        result.monitored(),
        share.visitedStates(),
        Wording.count(share.states(), "state"),
        share.visitedTransitions(),
        Wording.count(share.transitions(), "transition"));
  }

  /** Indented lines are commands or quotations, which can be selected and copied. */
  private void notice(String notice) {
    notice
        .lines()
        .forEach(
            line -> {
              if (line.startsWith(" ") && !line.strip().startsWith("line ")) {
                var command = Controls.styled(new TextField(line.strip()), "mono");
                command.setEditable(false);
                body.getChildren().add(command);
              } else {
                body.getChildren().add(Prose.of(line, navigator));
              }
            });
  }

  private Node options() {
    ReplayOptions options = replaying.options();
    var sync = new MenuButton(title(options.sync()));
    for (ReplayOptions.Sync each : ReplayOptions.Sync.values()) {
      sync.getItems()
          .add(Board.item(title(each), () -> replaying.setOptions(options.withSync(each))));
    }
    var row =
        new FlowPane(
            8,
            6,
            sync,
            Controls.button(
                replaying.subset().isEmpty()
                    ? "Choose automata…"
                    : "Choose automata (" + replaying.subset().size() + " now)…",
                () ->
                    SubsetDialog.show(
                        workspace, "Replay", replaying.subset(), replaying::setSubset)),
            Controls.button("Read the trace again", replaying::reload));
    replaying
        .result()
        .map(ReplayResult::shortfall)
        .filter(Shortfall::lacksInput)
        .ifPresent(
            shortfall -> {
              List<String> checkable = shortfall.checkable();
              if (!checkable.isEmpty()
                  && checkable.size() < replaying.model().enabledAutomata().size()) {
                row.getChildren()
                    .add(
                        0,
                        Controls.styled(
                            Controls.button(
                                "Replay only the "
                                    + Wording.count(checkable.size(), "automaton", "automata")
                                    + " that can be checked",
                                () -> replaying.setSubset(checkable)),
                            "accent"));
              }
            });
    return row;
  }

  private static String title(ReplayOptions.Sync sync) {
    return switch (sync) {
      case AUTO -> "Find the state automatically";
      case START -> "Wait for a start event";
      case INFER -> "Infer the state from the events";
      case INITIAL -> "Begin in the initial state";
    };
  }
}
