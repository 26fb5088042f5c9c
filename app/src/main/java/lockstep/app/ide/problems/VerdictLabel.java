package lockstep.app.ide.problems;

import java.util.stream.Collectors;
import javafx.scene.control.Label;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Verdict;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;

/** The model's size and verdict in one line. */
public final class VerdictLabel {
  private VerdictLabel() {}

  public static Label of(Workspace workspace) {
    var label = new Label();
    label.setId("verdict");
    label.visibleProperty().bind(workspace.pageProperty().map(Page::isAboutModel));
    workspace.check().verdictProperty().subscribe(unused -> update(label, workspace));
    workspace.revisionProperty().subscribe(unused -> update(label, workspace));
    return label;
  }

  private static void update(Label label, Workspace workspace) {
    Verdict verdict = workspace.check().verdictProperty().get();
    Tables tables = workspace.tables();
    String size =
        Wording.count(tables.automata().size(), "automaton", "automata")
            + ", "
            + Wording.count(tables.eventCount(), "event");
    if (workspace.document().current().error() != null) {
      show(label, Problem.Tone.DANGER, "No verdict: the text has an error");
    } else if (verdict instanceof Verdict.Complete complete) {
      CheckReport report = complete.report();
      String errors =
          report.findings().stream()
              .filter(
                  finding ->
                      finding.severity() == Finding.Severity.ERROR && !finding.kind().isBlocking())
              .map(finding -> ", " + finding.kind().id())
              .distinct()
              .collect(Collectors.joining());
      show(
          label,
          report.hasErrors()
              ? Problem.Tone.DANGER
              : report.findings().isEmpty() ? Problem.Tone.SUCCESS : Problem.Tone.WARNING,
          report.size() + (report.nonblocking() ? ", nonblocking" : ", blocking") + errors);
    } else {
      show(
          label,
          verdict instanceof Verdict.Pending ? Problem.Tone.ACCENT : Problem.Tone.WARNING,
          size + (verdict instanceof Verdict.Pending ? ", checking…" : ", no verdict"));
    }
  }

  private static void show(Label label, Problem.Tone tone, String text) {
    label.setGraphic(tone.icon());
    label.setText(text);
  }
}
