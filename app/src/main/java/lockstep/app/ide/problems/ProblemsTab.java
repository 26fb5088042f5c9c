package lockstep.app.ide.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Verdict;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.check.BlockingCause;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Lists what is wrong with the text and the model. A click shows the culprit. */
public final class ProblemsTab {
  private final Workspace workspace;
  private final ListView<Problem> list = new ListView<>();
  private final Tab tab = new Tab("Problems", list);
  private final Tasks.Slot blaming;
  private List<String> blockingCause = List.of();

  public ProblemsTab(Workspace workspace) {
    this.workspace = workspace;
    this.blaming = workspace.tasks().slot();
    list.setId("problems");
    Controls.withStyleSheet(list, ProblemsTab.class, "problems.css");
    list.setCellFactory(unused -> new Row());
    list.setOnKeyPressed(
        key -> {
          Problem chosen = list.getSelectionModel().getSelectedItem();
          if (key.getCode() == KeyCode.ENTER && chosen != null) {
            chosen.reveal().run();
          }
        });
    workspace.check().verdictProperty().subscribe(this::verdictChanged);
    workspace
        .revisionProperty()
        .subscribe(
            (before, now) -> {
              if (before.error() != null
                  || now.error() != null
                  || !before.parsed().warnings().equals(now.parsed().warnings())) {
                refresh();
              }
            });
    workspace
        .actions()
        .add(
            Action.of(Action.MenuName.MODEL, "check", "Next problem", this::next)
                .withIcon(Feather.ALERT_TRIANGLE)
                .withShortcut("F8")
                .when(workspace.showing(Page.EDIT)));
    workspace
        .actions()
        .add(
            Action.of(
                    Action.MenuName.MODEL,
                    "check",
                    "Simulate the problem's trace",
                    this::simulateChosen)
                .withShortcut("Shift+F8")
                .when(workspace.showing(Page.EDIT)));
    workspace
        .actions()
        .add(Action.of(Action.MenuName.MODEL, "check", "Check again", workspace.check()::restart));
  }

  public Tab tab() {
    return tab;
  }

  private void verdictChanged(Verdict verdict) {
    blaming.cancel();
    if (!(verdict instanceof Verdict.Pending)) {
      blockingCause = List.of();
    }
    if (verdict instanceof Verdict.Complete complete) {
      Tables tables = workspace.tables();
      complete
          .report()
          .blocking()
          .ifPresent(
              finding ->
                  blaming.run(
                      "Looking for the cause of blocking",
                      progress -> BlockingCause.of(tables, finding, CheckOptions.DEFAULT, progress),
                      cause -> {
                        blockingCause = cause;
                        refresh();
                      },
                      // The finding stands without its cause, so a limit here is not worth a
                      // notice.
                      failure -> {
                        if (!(failure instanceof LimitException)) {
                          workspace.notices().failed(failure);
                        }
                      }));
    }
    refresh();
  }

  private void refresh() {
    List<Problem> problems = new ArrayList<>();
    InputException error = workspace.document().current().error();
    if (error != null) {
      int line = error.location().map(at -> (int) at.line()).orElse(1);
      problems.add(
          new Problem(
              Problem.Tone.DANGER,
              "Text",
              error.getMessage() + " The drawing shows the last text that could be read.",
              () -> workspace.request(new Request.ShowText(line)),
              null));
    }
    Verdict verdict = workspace.check().verdictProperty().get();
    if (verdict instanceof Verdict.Stopped stopped) {
      problems.add(
          new Problem(
              Problem.Tone.WARNING,
              "No verdict",
              "The check did not finish: " + stopped.reason() + ". Click to try again.",
              workspace.check()::restart,
              null));
    }
    verdict
        .findings()
        .forEach(finding -> problems.add(Problem.of(finding, blockingCause, workspace)));
    workspace
        .document()
        .warnings()
        .forEach(warning -> problems.add(Problem.note(Problem.Tone.WARNING, "File", warning)));
    tab.setText(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
    if (verdict instanceof Verdict.Complete complete) {
      if (problems.isEmpty()) {
        problems.add(
            Problem.note(
                Problem.Tone.SUCCESS,
                "No problems",
                "The model is nonblocking, deterministic and controllable, and every state and event can be reached."));
      }
      complete
          .report()
          .notes()
          .forEach(note -> problems.add(Problem.note(Problem.Tone.ACCENT, "Note", note)));
    } else if (problems.isEmpty()) {
      problems.add(
          Problem.note(
              Problem.Tone.ACCENT, "Checking", "What the check finds will be listed here."));
    }
    list.getItems().setAll(problems);
  }

  private void next() {
    int next = (list.getSelectionModel().getSelectedIndex() + 1) % list.getItems().size();
    list.getSelectionModel().select(next);
    list.scrollTo(next);
    list.getItems().get(next).reveal().run();
  }

  private void simulateChosen() {
    Stream.concat(list.getSelectionModel().getSelectedItems().stream(), list.getItems().stream())
        .flatMap(problem -> Stream.ofNullable(problem.run()))
        .findFirst()
        .ifPresentOrElse(
            workspace::request,
            () -> workspace.notices().tell("No problem has a trace to simulate."));
  }

  private final class Row extends ListCell<Problem> {
    Row() {
      setPrefWidth(0);
      setOnMouseClicked(
          unused -> Optional.ofNullable(getItem()).ifPresent(problem -> problem.reveal().run()));
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
      super.updateItem(problem, empty);
      setGraphic(problem == null ? null : row(problem));
    }

    private Node row(Problem problem) {
      Label message = Controls.withHint(new Label(problem.message()), problem.message());
      Label title = Controls.label(problem.title(), "problem-title");
      title.setMinWidth(Region.USE_PREF_SIZE);
      var row = new HBox(8, problem.tone().icon(), title, message, Controls.spacer());
      Request.Simulate run = problem.run();
      if (run != null) {
        List<String> trace = run.events();
        Button simulate =
            Controls.iconButton(
                Feather.PLAY,
                trace.isEmpty()
                    ? "It is so at the start"
                    : String.join(", ", trace.subList(0, Math.min(40, trace.size()))),
                () -> workspace.request(run));
        simulate.setText("Simulate " + Wording.count(trace.size(), "step"));
        simulate.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
        row.getChildren().add(Controls.styled(simulate, "simulate-problem"));
      }
      row.setAlignment(Pos.CENTER_LEFT);
      return row;
    }
  }
}
