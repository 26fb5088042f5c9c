package lockstep.app.ide.teach;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.document.Document;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.OpenTrace;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Workspace;
import lockstep.simulator.internal.lesson.Diagnosis;
import lockstep.simulator.internal.lesson.Exercise;
import lockstep.simulator.internal.lesson.Lesson;
import lockstep.simulator.internal.lesson.Place;
import lockstep.simulator.internal.lesson.Slide;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A step's text and task, with the controls that move through the lesson. */
final class LessonPanel {
  private LessonPanel() {}

  static Region of(Workspace workspace, Player player, Action present, Action close) {
    Lesson lesson = player.place().lesson();
    var steps = Controls.styled(new MenuButton(), "flat", "lesson-steps");
    steps.setMnemonicParsing(false);
    for (int index = 0; index < lesson.slides().size(); index++) {
      int target = index;
      steps
          .getItems()
          .add(
              Board.item(
                  (index + 1) + ". " + lesson.slides().get(index).title(),
                  () -> player.move(at -> at.atSlide(target))));
    }
    Button presenting = workspace.actions().button(present);
    presenting.setText("Present");
    var head = Controls.styled(new HBox(steps, Controls.spacer(), presenting), "tool-row");
    head.getChildren().add(workspace.actions().button(close));

    var content = Controls.styled(new VBox(), "lesson-content");
    ScrollPane scroll = Controls.scrolling(content);
    player.followSlides(
        place -> {
          Slide slide = place.slide();
          steps.setText("Step " + (place.slideIndex() + 1) + " of " + lesson.slides().size());
          content
              .getChildren()
              .setAll(
                  Controls.paragraph(slide.title(), "slide-title"),
                  MarkdownView.of(slide.text(), lesson.source()));
          if (slide.activity() instanceof Exercise exercise) {
            content.getChildren().add(new ExercisePanel(workspace, exercise).view());
          } else if (slide.activity() instanceof Diagnosis diagnosis) {
            content.getChildren().add(traceButton(workspace, diagnosis));
          }
          scroll.setVvalue(0);
        });

    var panel = Controls.styled(new BorderPane(scroll), "lesson-panel");
    panel.setId("lesson");
    panel.setTop(head);
    panel.setBottom(moves(player));
    return player.drivenFrom(Controls.withStyleSheet(panel, LessonPanel.class, "teach.css"));
  }

  private static Node moves(Player player) {
    Button back = Controls.button("Back", () -> player.move(Place::previous));
    back.setGraphic(new FontIcon(Feather.CHEVRON_LEFT));
    Button next = Controls.styled(Controls.button("", () -> player.move(Place::next)), "accent");
    next.setId("lesson-next");
    next.setGraphic(new FontIcon(Feather.CHEVRON_RIGHT));
    next.setContentDisplay(ContentDisplay.RIGHT);
    // Dimmed, not disabled, at the ends: a disabled button would lose the focus, and so the keys.
    player.follow(
        place -> {
          back.setOpacity(place.isStart() ? 0.4 : 1);
          next.setOpacity(place.isEnd() ? 0.4 : 1);
          next.setText(
              place.isEnd()
                  ? "The end"
                  : place.next().slideIndex() == place.slideIndex() ? "Next event" : "Next step");
        });
    return Controls.styled(
        new HBox(
            Controls.withHint(back, "Left arrow or Page Up"),
            Controls.spacer(),
            Controls.withHint(next, "Right arrow or Page Down")),
        "lesson-moves");
  }

  private static Node traceButton(Workspace workspace, Diagnosis diagnosis) {
    Button open =
        Controls.button(
            "Open the trace",
            () ->
                workspace.request(
                    new Request.OpenModel(
                        () -> Document.open(diagnosis.model()),
                        () -> {
                          workspace
                              .traceProperty()
                              .set(Optional.of(new OpenTrace(diagnosis.trace(), diagnosis.pid())));
                          workspace.show(Page.REPLAY);
                        })));
    open.setGraphic(new FontIcon(Page.REPLAY.icon()));
    return open;
  }
}
