package lockstep.app.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import lockstep.app.document.Document;
import lockstep.app.document.Settings;
import lockstep.app.ide.MainWindow;
import lockstep.app.ide.workspace.FilePicker;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/**
 * A fresh window for each test, with its own settings, driven by a robot. Register it as a field:
 * {@code @RegisterExtension final Ui ui = new Ui();}. A fault on the JavaFX thread fails the test.
 */
public final class Ui implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_SECONDS = 90;

  static {
    System.setProperty("testfx.robot.move_max_count", "2");
    System.setProperty("testfx.robot.write_sleep", "0");
  }

  private final Queue<Path> answers = new ConcurrentLinkedQueue<>();
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private FxRobot robot;
  private Path home;
  private Stage stage;
  private Workspace workspace;
  private MainWindow window;

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    FxToolkit.registerPrimaryStage();
    Path homes = Files.createDirectories(Path.of(System.getProperty("lockstep.home")));
    home = Files.createTempDirectory(homes, "window");
    robot = new FxRobot();
    reopen();
  }

  /** Closes the window, if there is one, and opens another with the same settings. */
  public void reopen() {
    run(
        () -> {
          Platform.setImplicitExit(false);
          Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
          List.copyOf(Window.getWindows()).forEach(Window::hide);
          stage = new Stage(StageStyle.UNDECORATED);
          workspace = new Workspace(new Settings(home), new Picker());
          window = new MainWindow(stage, workspace);
          stage.setX(0);
          stage.setY(0);
          stage.show();
          stage.requestFocus();
        });
    robot.targetWindow(stage);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    List<String> notices = get(workspace.notices()::shown);
    run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    if (!faults.isEmpty()) {
      throw new AssertionError("a fault on the JavaFX thread", faults.get(0));
    }
    assertThat(notices).noneMatch(notice -> notice.contains("fault in Lockstep"));
  }

  public FxRobot robot() {
    return robot;
  }

  public Stage stage() {
    return stage;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Path home() {
    return home;
  }

  public Model model() {
    return get(workspace::model);
  }

  /** Opens files or bundled examples, as the command line would. */
  public void open(Object... filesOrNames) {
    run(() -> window.start(Arrays.stream(filesOrNames).map(String::valueOf).toList()));
  }

  public void openModel(Model model) {
    run(() -> workspace.replaceDocument(Document.untitled("test", model)));
  }

  /** What the next file dialog answers. With no answer waiting, it is cancelled. */
  public void willPick(Path file) {
    answers.add(file);
  }

  /** Runs the enabled action of this title. */
  public void act(String title) {
    run(
        () ->
            workspace
                .actions()
                .run(
                    workspace.actions().all().stream()
                        .filter(action -> action.title().equals(title) && action.enabled().get())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no enabled action: " + title))));
  }

  /** Clicks a node, found by its text, "#id" or ".class". */
  public void click(String query) {
    robot.clickOn(query, Motion.DIRECT);
    settle();
  }

  public void press(KeyCode... together) {
    robot.push(together);
    settle();
  }

  public void type(String text) {
    robot.write(text);
    settle();
  }

  /** All the text that is on show inside the first node that a "#id" or ".class" finds. */
  public String text(String selector) {
    return get(
        () ->
            textOf(requireNonNull(stage.getScene().getRoot().lookup(selector), selector)).strip());
  }

  private static String textOf(Node node) {
    if (!node.isVisible()) {
      return "";
    }
    if (node instanceof Text text) {
      return text.getText() + "\n";
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().map(Ui::textOf).collect(Collectors.joining())
        : "";
  }

  /** Does something on the JavaFX thread, and waits for the work that it starts. */
  public void run(Runnable body) {
    get(Executors.callable(body));
    settle();
  }

  /** Reads something on the JavaFX thread. */
  public <T> T get(Callable<T> body) {
    var task = new FutureTask<>(body);
    Platform.runLater(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits until no background job is left and the window is laid out. */
  public void settle() {
    await(
        () -> {
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
          return workspace.tasks().running().isEmpty();
        });
  }

  /** Waits until a condition, tried on the JavaFX thread, holds. */
  public void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    do {
      assertThat(System.nanoTime() - deadline).as("time past the deadline").isNegative();
      WaitForAsyncUtils.waitForFxEvents(1);
    } while (!get(condition));
  }

  /** Writes the window as a PNG file. */
  public void screenshot(Path file) throws IOException {
    WritableImage image = get(() -> stage.getScene().snapshot(null));
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    var picture =
        new java.awt.image.BufferedImage(width, height, java.awt.image.BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, width, height, pixels, 0, width);
    javax.imageio.ImageIO.write(picture, "png", file.toFile());
  }

  private final class Picker implements FilePicker {
    @Override
    public Optional<Path> open(String title, String... extensions) {
      return folder(title);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, String... extensions) {
      return folder(title);
    }

    @Override
    public Optional<Path> folder(String title) {
      return Optional.ofNullable(answers.poll());
    }
  }
}
