package lockstep.app.ide.start;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.bundled.Bundled;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ways in: the three jobs, recent files and every bundled example. */
public final class StartPage implements Mode {
  private static final int SHOWN_AT_FIRST = 6;

  private final Workspace workspace;

  public StartPage(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Node centre() {
    var recent = new VBox();
    workspace
        .pageProperty()
        .subscribe(
            page -> {
              List<Node> files =
                  workspace.settings().recentFiles().stream()
                      .limit(SHOWN_AT_FIRST)
                      .map(
                          file ->
                              tile(
                                  Feather.FILE,
                                  String.valueOf(file.getFileName()),
                                  String.valueOf(file.getParent()),
                                  () -> workspace.request(new Request.OpenFile(file))))
                      .toList();
              recent
                  .getChildren()
                  .setAll(files.isEmpty() ? List.of() : List.of(section("Recent files", files)));
            });
    var column =
        new VBox(
            16,
            new VBox(
                2,
                Controls.label("Lockstep", "start-title"),
                Controls.label(
                    "Small automata that run together: draw them, check them, and hold them against the kernel.",
                    "muted")),
            Controls.styled(grid(jobs()), "jobs"),
            recent);
    for (Bundled shelf :
        List.of(Bundled.MODELS, Bundled.LESSONS, Bundled.TRACES, Bundled.TASK_SETS)) {
      List<Node> tiles =
          shelf.examples().stream()
              .map(
                  example ->
                      tile(
                          icon(shelf),
                          example.name(),
                          example.summary(),
                          () -> workspace.request(new Request.OpenExample(shelf, example))))
              .toList();
      column
          .getChildren()
          .add(
              section(
                  shelf == Bundled.LESSONS ? "Lessons" : "Example " + shelf.noun() + "s", tiles));
    }
    column.setId("start");
    return Controls.withStyleSheet(
        Controls.scrolling(new StackPane(column)), StartPage.class, "start.css");
  }

  private List<Node> jobs() {
    return List.of(
        tile(
            Feather.EDIT_3,
            "Draw a specification",
            "Start a new model. It is checked as you draw.",
            () -> workspace.request(Request.OpenModel.blank(workspace))),
        tile(
            Feather.FOLDER,
            "Open a file",
            "A model (.lks, .wmod, .dot, .gen), a trace, a task set or a lesson.",
            () ->
                workspace
                    .files()
                    .open("Open")
                    .ifPresent(file -> workspace.request(new Request.OpenFile(file)))),
        tile(
            Feather.ACTIVITY,
            "See a failing trace",
            "A real kernel trace, stopped at the event that wip refuses.",
            () ->
                Bundled.TRACES
                    .find("wip-violation")
                    .ifPresent(
                        trace ->
                            workspace.request(new Request.OpenExample(Bundled.TRACES, trace)))));
  }

  private static Ikon icon(Bundled shelf) {
    return switch (shelf) {
      case MODELS -> Feather.SHARE_2;
      case TRACES -> Page.REPLAY.icon();
      case TASK_SETS -> Page.SCHEDULE.icon();
      case LESSONS -> Feather.BOOK_OPEN;
    };
  }

  private static Node section(String title, List<Node> tiles) {
    var section =
        new VBox(6, Controls.heading(title), grid(tiles.stream().limit(SHOWN_AT_FIRST).toList()));
    if (tiles.size() > SHOWN_AT_FIRST) {
      var more = new Hyperlink("Show all " + tiles.size());
      more.setOnAction(
          unused -> section.getChildren().setAll(Controls.heading(title), grid(tiles)));
      section.getChildren().add(more);
    }
    return section;
  }

  private static GridPane grid(List<Node> tiles) {
    var grid = new GridPane(10, 10);
    for (int column = 0; column < 3; column++) {
      var third = new ColumnConstraints();
      third.setPercentWidth(100.0 / 3);
      grid.getColumnConstraints().add(third);
    }
    for (int i = 0; i < tiles.size(); i++) {
      grid.add(tiles.get(i), i % 3, i / 3);
    }
    return grid;
  }

  private static Node tile(Ikon icon, String title, String summary, Runnable open) {
    Label text = Controls.label(summary, "muted", "tile-summary");
    text.setWrapText(true);
    var content =
        new HBox(12, new FontIcon(icon), new VBox(2, Controls.label(title, "tile-title"), text));
    Button tile = Controls.withHint(Controls.styled(Controls.button("", open), "tile"), summary);
    tile.setGraphic(content);
    tile.setMinWidth(0);
    return tile;
  }
}
