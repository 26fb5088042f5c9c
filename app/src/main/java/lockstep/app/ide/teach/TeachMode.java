package lockstep.app.ide.teach;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Document;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.lesson.Beat;
import lockstep.simulator.internal.lesson.Exercise;
import lockstep.simulator.internal.lesson.Lesson;
import lockstep.simulator.internal.lesson.Setting;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The Lessons page: the open lesson's board, or the lessons to choose from. */
public final class TeachMode implements Mode {
  static final Lesson.Examples EXAMPLES =
      new Lesson.Examples(
          name -> Bundled.MODELS.find(name).map(Bundled.Example::source),
          name -> Bundled.TRACES.find(name).map(Bundled.Example::source));

  private final Workspace workspace;
  private final Tasks.Slot loading;
  private final ObjectProperty<Optional<Player>> player =
      new SimpleObjectProperty<>(Optional.empty());
  private final BorderPane page = new BorderPane();
  private final Action choose;
  private final Action present;
  private final Action simulate;
  private final Action close;

  public TeachMode(Workspace workspace) {
    this.workspace = workspace;
    loading = workspace.tasks().slot();
    BooleanBinding open = player.isNotEqualTo(Optional.empty());
    choose =
        workspace
            .actions()
            .add(
                Action.of(Action.MenuName.TEACH, "lesson", "Open a lesson…", this::choose)
                    .withIcon(Feather.FOLDER));
    workspace
        .actions()
        .add(
            action("lesson", "Read the lesson again", Feather.REFRESH_CW, this::reload).when(open));
    simulate =
        workspace
            .actions()
            .add(
                action("lesson", "Go on in the simulator", Feather.PLAY, this::simulate)
                    .when(open));
    close =
        workspace
            .actions()
            .add(action("lesson", "Close the lesson", Feather.X, unused -> close()).when(open));
    present =
        workspace
            .actions()
            .add(
                action("present", "Present the lesson", Feather.MONITOR, this::present)
                    .withShortcut("F11")
                    .when(open));
    workspace.on(Request.OpenLesson.class, request -> open(request.source(), 0));
    workspace.on(
        Request.Present.class,
        request ->
            present(
                new Player(
                    Lesson.ofRun(
                        workspace.document().source(),
                        Tables.of(request.model()),
                        request.events(),
                        request.shown()))));
  }

  @Override
  public Node centre() {
    if (player.get().isEmpty()) {
      page.setCenter(shelf());
    }
    return Controls.withStyleSheet(page, TeachMode.class, "teach.css");
  }

  private Action action(String section, String title, Ikon icon, Consumer<Player> body) {
    return Action.of(Action.MenuName.TEACH, section, title, () -> player.get().ifPresent(body))
        .withIcon(icon);
  }

  private Node shelf() {
    var list = Controls.styled(new VBox(), "lesson-shelf");
    for (Bundled.Example lesson : Bundled.LESSONS.examples()) {
      list.getChildren().add(Controls.button(lesson.summary(), () -> open(lesson.source(), 0)));
    }
    return Controls.placeholder(
        Page.LESSONS.icon(),
        "Choose a lesson",
        "A lesson runs a model one event at a time beside its text. It is a Markdown file, so you can write your own.",
        new VBox(12, list, Controls.button(choose.title(), choose.body())));
  }

  private void choose() {
    workspace
        .files()
        .open("Open a lesson", "md")
        .ifPresent(file -> workspace.request(new Request.OpenFile(file)));
  }

  private void reload(Player open) {
    open(open.place().lesson().source(), open.place().slideIndex());
  }

  private void open(Source source, int slide) {
    loading.run(
        "Opening the lesson",
        progress -> Lesson.read(source, EXAMPLES),
        lesson -> {
          var opened = new Player(lesson);
          opened.move(start -> start.atSlide(Math.min(slide, lesson.slides().size() - 1)));
          workspace.notices().clear();
          show(opened);
        });
  }

  private void show(Player opened) {
    player.set(Optional.of(opened));
    var beats = new BeatView(workspace.tasks(), opened);
    beats.setScale(1.2);
    Button explore = workspace.actions().button(simulate);
    explore.setText(simulate.title());
    var board = new BorderPane(opened.drivenFrom(beats.view()));
    board.setTop(
        Controls.styled(
            new HBox(
                Controls.label(opened.place().lesson().title(), "lesson-title"),
                Controls.spacer(),
                explore),
            "tool-row"));
    page.setCenter(board);
    Region panel = LessonPanel.of(workspace, opened, present, close);
    workspace.companionProperty().set(Optional.of(panel));
    opened.follow(
        place -> {
          beats.show(place);
          // In the simulator, an exercise's model would give its answer away.
          explore.setVisible(!(place.slide().activity() instanceof Exercise));
          workspace.show(Page.LESSONS);
        });
    panel.requestFocus();
  }

  private void close() {
    player.set(Optional.empty());
    workspace.companionProperty().set(Optional.empty());
    page.setCenter(shelf());
  }

  private void simulate(Player open) {
    Beat beat = open.place().beat();
    Setting setting = beat.setting();
    workspace.request(
        new Request.OpenModel(
            () -> Document.untitled(setting.source().baseName(), setting.tables().model()),
            () -> workspace.request(new Request.Simulate(beat.history(), List.of()))));
  }

  private void present(Player shown) {
    Window focused =
        Window.getWindows().stream().filter(Window::isFocused).findFirst().orElse(null);
    Presentation.show(workspace, shown, focused);
  }
}
