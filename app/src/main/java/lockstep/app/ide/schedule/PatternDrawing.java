package lockstep.app.ide.schedule;

import java.nio.file.Files;
import java.nio.file.Path;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.Column;
import lockstep.simulator.internal.schedule.table.TaskTable;

/** Opens a task's arrival pattern in the editor, after making it a file if it has none. */
final class PatternDrawing {
  private static final String FIRST_PATTERN =
      """
      lockstep 1

      about "An arrival pattern. Each 'release' activates the task; guards on the clock say when."

      event release

      generator arrivals
        state waiting initial marked
        waiting -> waiting: release if clk >= %s reset clk
      """;

  private PatternDrawing() {}

  static void open(Workspace workspace, TableDocument document, int index) {
    TaskTable table = document.table();
    TaskTable.Row row = table.rows().get(index);
    if (!table.patternFile(row).isEmpty()) {
      edit(workspace, document.source().sibling(table.patternFile(row)));
      return;
    }
    Path home = document.source().path().orElse(null);
    if (home == null) {
      workspace
          .dialogs()
          .ask(
              "Save the table first",
              "A drawn pattern is kept in a file beside the table.",
              Choice.CANCEL,
              Choice.primary(
                  "Save…", () -> document.saveAs(() -> open(workspace, document, index))));
      return;
    }
    String task = row.cell(table.indexOf(Column.NAME)).replaceAll("[^\\p{L}\\p{N}_-]", "");
    String name =
        Names.fresh(task + "_arrivals", each -> Files.exists(home.resolveSibling(each + ".lks")))
            + ".lks";
    String period = row.cell(table.indexOf(Column.PERIOD));
    AtomicFiles.write(
        home.resolveSibling(name),
        FIRST_PATTERN.formatted(period.matches("[1-9]\\d*") ? period : "10"));
    TaskTable wider = table.with(Column.ARRIVALS);
    document.edit(unused -> wider.with(index, wider.indexOf(Column.ARRIVALS), name));
    edit(workspace, document.source().sibling(name));
  }

  private static void edit(Workspace workspace, Source pattern) {
    Runnable show = () -> workspace.show(Page.EDIT);
    if (workspace.document().source().equals(pattern)) {
      show.run();
    } else {
      workspace.request(new Request.OpenModel(() -> Document.open(pattern), show));
    }
  }
}
