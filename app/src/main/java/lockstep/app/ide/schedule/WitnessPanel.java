package lockstep.app.ide.schedule;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Picture;
import lockstep.app.ide.board.Arrows;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The witness: controls to step and play, the Gantt chart, and the task automata beside it. */
final class WitnessPanel {
  private final Workspace workspace;
  private final Playhead playhead;
  private final GanttPane gantt;
  private final BooleanBinding present;
  private final List<Action> moves;

  WitnessPanel(Workspace workspace, LiveAnalysis analysis) {
    this.workspace = workspace;
    playhead = new Playhead(workspace, analysis);
    gantt = new GanttPane(playhead);
    present = playhead.placeProperty().isNotEqualTo(Optional.empty());
    moves =
        List.of(
            add("Rewind the schedule", Feather.SKIP_BACK, "Shift+F5", playhead::rewind),
            add("Previous step", Feather.CHEVRON_LEFT, "Shift+F7", () -> playhead.step(-1)),
            add("Next step", Feather.CHEVRON_RIGHT, "F7", () -> playhead.step(1)),
            add("End of the schedule", Feather.SKIP_FORWARD, "F6", playhead::toEnd));
    add("Play or pause the schedule", Feather.PLAY, "F5", playhead.pace()::toggle);
  }

  private Action add(String title, Ikon icon, String keys, Runnable body) {
    return workspace
        .actions()
        .add(
            Action.of(Action.MenuName.RUN, "schedule", title, body)
                .withIcon(icon)
                .withShortcut(keys)
                .when(present.and(workspace.showing(Page.SCHEDULE))));
  }

  BooleanBinding present() {
    return present;
  }

  /** The stretch of the chart that is in sight. */
  Picture picture() {
    return playhead
        .placeProperty()
        .get()
        .orElseThrow()
        .chart()
        .picture(Colours.LIGHT, gantt.span());
  }

  Parent view() {
    ScrollPane automata = Controls.scrolling(new AutomataTiles(playhead).view());
    var panel = new BorderPane(Controls.scrolling(gantt), controls(), automata, null, null);
    automata
        .prefWidthProperty()
        .bind(
            panel
                .widthProperty()
                .map(width -> AutomataTiles.widthWithin(width.doubleValue() * 0.42)));
    Node placeholder =
        Controls.placeholder(
            Feather.ALIGN_LEFT,
            "No schedule yet",
            "The run in which a task takes longest, or misses its deadline, appears here.");
    return Arrows.stepping(
        new StackPane(
            Controls.showWhen(panel, present), Controls.showWhen(placeholder, present.not())),
        () -> playhead.step(-1),
        () -> playhead.step(1));
  }

  private Node controls() {
    Label title = Controls.label("", "witness-title");
    Label step = Controls.label("");
    step.setId("witness-step");
    playhead
        .placeProperty()
        .subscribe(
            place ->
                place.ifPresent(
                    now -> {
                      TaskSet set = now.schedule().set();
                      String time = set.scale().withUnit(now.happening().time());
                      title.setText(now.schedule().title());
                      step.setText("At " + time + ", " + now.happening().describe(set) + ".");
                    }));
    var row = Controls.styled(new HBox(), "tool-row");
    moves.forEach(move -> row.getChildren().add(workspace.actions().button(move)));
    row.getChildren()
        .addAll(
            playhead.pace().button("Play", "Play the schedule (F5)"),
            playhead.pace().slider(),
            Controls.divider(),
            Controls.iconButton(Feather.ZOOM_IN, "Zoom in", () -> gantt.zoom(1.6)),
            Controls.iconButton(Feather.ZOOM_OUT, "Zoom out", () -> gantt.zoom(1 / 1.6)),
            Controls.divider(),
            title,
            step);
    return row;
  }
}
