package lockstep.app.ide.replay;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.Moment;
import lockstep.app.ide.board.SubsetDialog;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Verdict;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.mend.Mend;
import lockstep.simulator.internal.replay.Violation;

/**
 * Shows the transitions that would allow a refused event, and what they would do, before adding
 * them.
 */
final class MendDialog {
  private final Workspace workspace;
  private final Replaying replaying;
  private final DebugSession session;
  private final Board board;
  private final Tasks.Slot checking;
  private final Tasks.Slot counting;
  private final Label violations = Controls.paragraph("");
  private final Label checks = Controls.paragraph("");
  private Mend mend;

  private MendDialog(Workspace workspace, Replaying replaying, DebugSession session, Mend mend) {
    this.workspace = workspace;
    this.replaying = replaying;
    this.session = session;
    this.mend = mend;
    board = new Board(workspace.tasks());
    checking = workspace.tasks().slot();
    counting = workspace.tasks().slot();
  }

  static void show(
      Workspace workspace, Replaying replaying, DebugSession session, Violation violation) {
    Mend mend =
        Mend.propose(workspace.model(), violation)
            .orElseThrow(
                () ->
                    new InputException(
                        "No transition is missing here: "
                            + violation.reason()
                            + ". Change the guard or the invariant in the editor."));
    new MendDialog(workspace, replaying, session, mend).show(violation);
  }

  private void show(Violation violation) {
    var rows = new GridPane(8, 4);
    for (int i = 0; i < mend.additions().size(); i++) {
      Mend.Addition addition = mend.additions().get(i);
      rows.addRow(
          i,
          Controls.label(addition.automaton(), "cause-title"),
          Controls.label("from " + addition.from() + " to"),
          target(i, addition));
    }
    ScrollPane additions = Controls.scrolling(rows);
    additions.setMaxHeight(112);
    additions.setMinHeight(Math.min(112, 36 * mend.additions().size()));
    board.view().setPrefSize(860, 290);
    var content =
        new VBox(
            10,
            additions,
            board.view(),
            Controls.styled(new VBox(4, violations, checks), "outcome"));
    if (violation.isTracingGap()) {
      content
          .getChildren()
          .add(
              0,
              Controls.styled(
                  new VBox(
                      Controls.paragraph(
                          "This looks like a gap in the tracing. A model that allows it would also let the real bug through.")),
                  "banner",
                  "warning"));
    }
    content.setId("mend");
    content
        .sceneProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                checking.cancel();
                counting.cancel();
              }
            });
    workspace
        .dialogs()
        .show(
            "Allow " + mend.event() + " here",
            Controls.withStyleSheet(content, MendDialog.class, "replay.css"),
            Choice.CANCEL,
            Choice.primary(
                mend.additions().size() == 1 ? "Add the transition" : "Add the transitions",
                () -> workspace.edit("Allow " + mend.event(), mend::applyTo)));
    preview();
  }

  private Node target(int index, Mend.Addition addition) {
    List<String> states =
        workspace.model().automatonNamed(addition.automaton()).states().stream()
            .map(State::name)
            .toList();
    var target = new ComboBox<>(FXCollections.observableArrayList(states));
    target.setValue(addition.to());
    target.setPrefWidth(200);
    target
        .valueProperty()
        .subscribe(
            () -> {
              mend = mend.leading(index, target.getValue());
              preview();
            });
    return target;
  }

  private void preview() {
    Model mended = mend.applyTo(workspace.model());
    Map<String, List<String>> sources =
        mend.additions().stream()
            .collect(
                Collectors.groupingBy(
                    Mend.Addition::automaton,
                    Collectors.mapping(Mend.Addition::from, Collectors.toList())));
    board.scopeProperty().set(Board.Scope.ALL);
    board.setModel(mended.only(sources.keySet()));
    board.show(new Moment(sources, Moment.Kind.PREVIEWED, mend.event(), sources));

    violations.setText("Violations: replaying…");
    String before =
        replaying
            .result()
            .map(result -> String.format(Locale.ROOT, "%,d → ", result.violationCount()))
            .orElse("");
    Model replayed = SubsetDialog.part(mended, replaying.subset());
    counting.run(
        "Replaying the mended model",
        progress -> {
          try (DebugSession trial = session.with(replayed, session.options())) {
            return trial.run(progress);
          }
        },
        result ->
            violations.setText(
                String.format(Locale.ROOT, "Violations: %s%,d", before, result.violationCount())),
        fault -> violations.setText("Violations: " + Failures.describe(fault)));

    checks.setText("Checks: running…");
    Verdict known = workspace.check().verdictProperty().get();
    checking.run(
        "Checking the mended model",
        progress -> Checker.check(Tables.of(mended), CheckOptions.DEFAULT, progress),
        report -> checks.setText("Checks: " + compare(known, report)),
        fault -> checks.setText("Checks: " + Failures.describe(fault)));
  }

  private static String compare(Verdict before, CheckReport after) {
    Set<String> old = before.findings().stream().map(Finding::message).collect(Collectors.toSet());
    List<String> added =
        after.findings().stream()
            .map(Finding::message)
            .filter(message -> !old.remove(message))
            .toList();
    return (before instanceof Verdict.Complete complete
            ? String.format(Locale.ROOT, "%,d → ", complete.report().states())
            : "")
        + CheckReport.count(after.states(), "state")
        + ", "
        + (after.nonblocking() ? "nonblocking" : "blocking")
        + (old.isEmpty() ? "" : ", " + Wording.count(old.size(), "problem") + " gone")
        + (added.isEmpty()
            ? ", no new problem"
            : ", " + Wording.count(added.size(), "new problem") + ". " + added.get(0));
  }
}
