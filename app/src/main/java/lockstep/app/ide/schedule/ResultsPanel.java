package lockstep.app.ide.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.paint.Face;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.Response;
import lockstep.simulator.internal.schedule.Schedulability;
import lockstep.simulator.internal.schedule.Verdict;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict, and each task's response time beside its deadline and the classical bound. */
final class ResultsPanel {
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

  private final TableDocument document;
  private final LiveAnalysis analysis;
  private final VBox content = Controls.styled(new VBox(), "panel", "padded");
  private final List<Button> lines = new ArrayList<>();

  ResultsPanel(TableDocument document, LiveAnalysis analysis) {
    this.document = document;
    this.analysis = analysis;
    content.setId("schedule-results");
    content.setMinWidth(0);
    analysis.outcomeProperty().subscribe(this::show);
    analysis.chosenProperty().subscribe(this::markChosen);
    markChosen();
  }

  Parent view() {
    return Controls.styled(new StackPane(Controls.scrolling(content)), "panel");
  }

  private void show(LiveAnalysis.Outcome outcome) {
    lines.clear();
    if (document.table().rows().isEmpty()) {
      content.getChildren().setAll(note("Response times appear here once there is a task."));
    } else if (outcome instanceof LiveAnalysis.Done done) {
      show(done.result());
    } else if (outcome instanceof LiveAnalysis.Failed bad) {
      String text =
          bad.row() > 0
              ? "Row " + bad.row() + ": " + bad.reason()
              : Wording.capitalised(bad.reason());
      content
          .getChildren()
          .setAll(banner(text, Verdict.UNDECIDED), Controls.button("Try again", analysis::restart));
    } else {
      content.getChildren().setAll(note("Analysing…"));
    }
  }

  private void show(Schedulability result) {
    TaskSet set = result.set();
    var table =
        new VBox(
            Controls.styled(
                columns("Task", "Response", "Classical", "Deadline"), "response-headings"));
    for (Response response : result.responses()) {
      int index = lines.size();
      Button line = Controls.button("", () -> analysis.choose(index));
      HBox cells =
          columns(
              response.task().name(),
              response.figure(set.scale()).replace("at most", "≤").replace("at least", "≥"),
              response.classicalFigure(set.scale()),
              set.scale().format(response.task().deadline()));
      ((Label) cells.getChildren().get(0)).setGraphic(icon(response.verdict()));
      line.setGraphic(cells);
      line.setAccessibleText(response.task().name() + ": " + response.figure(set.scale()));
      Controls.withHint(line, Wording.capitalised(response.remark(set.scale())));
      lines.add(Controls.styled(line, "tool", "response", style(response.verdict())));
    }
    table.getChildren().addAll(lines);
    content.getChildren().setAll(banner(result.summary(), result.verdict()), table);
    boolean exact =
        result.responses().stream().allMatch(each -> each.precision() == Response.Precision.EXACT);
    List<String> dropping =
        result.responses().stream()
            .filter(Response::drops)
            .map(each -> each.task().name())
            .toList();
    Stream.of(
            Stream.of(
                (exact ? "Exact, in" : "In")
                    + " ticks of "
                    + set.scale().withUnit(1)
                    + ". Click a task for its worst case."),
            Stream.of("Activations of " + Wording.list(dropping) + " can be dropped.")
                .filter(unused -> !dropping.isEmpty()),
            result.notes().stream(),
            set.warnings().stream().map(this::byRow))
        .flatMap(texts -> texts)
        .forEach(text -> content.getChildren().add(note(text)));
  }

  /** In the window a place is a row, and not a line of the file. */
  private String byRow(String warning) {
    String file = document.source().name() + ":";
    return warning.replace(file + " ", "The ").replace(file, "Row ") + ".";
  }

  private void markChosen() {
    for (int index = 0; index < lines.size(); index++) {
      lines.get(index).pseudoClassStateChanged(CHOSEN, index == analysis.chosenProperty().get());
    }
  }

  private static HBox columns(String name, String... figures) {
    Label first = Controls.label(name, "response-name");
    HBox.setHgrow(first, Priority.ALWAYS);
    var row = new HBox(first);
    for (String figure : figures) {
      Label label = Controls.label(figure, "response-figure");
      label.setMinWidth(Math.max(62, Face.STRONG.width(figure) + 8));
      row.getChildren().add(label);
    }
    row.getChildren().get(1).getStyleClass().add("response-worst");
    return row;
  }

  private static Label banner(String text, Verdict verdict) {
    Label banner = Controls.paragraph(text, "schedule-verdict", style(verdict));
    banner.setGraphic(icon(verdict));
    return banner;
  }

  private static Label note(String text) {
    return Controls.paragraph(text, "muted", "schedule-note");
  }

  private static FontIcon icon(Verdict verdict) {
    return new FontIcon(
        switch (verdict) {
          case MET -> Feather.CHECK_CIRCLE;
          case MISSED -> Feather.X_CIRCLE;
          case UNDECIDED -> Feather.ALERT_TRIANGLE;
        });
  }

  private static String style(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
