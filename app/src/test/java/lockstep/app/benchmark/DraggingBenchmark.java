package lockstep.app.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.document.Document;
import lockstep.app.document.Settings;
import lockstep.app.ide.MainWindow;
import lockstep.app.ide.editor.canvas.DiagramCanvas;
import lockstep.app.ide.workspace.Action;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.edit.EventEdits;

/**
 * Frames a second while states are dragged in an automaton of 200 states, in the whole window at
 * 1366 by 768 with software rendering. The target is 30; JavaFX shows at most 60.
 */
public final class DraggingBenchmark {
  private static final int COLUMNS = 20;
  private static final int ROWS = 10;
  private static final double WARM_UP_SECONDS = 3;
  private static final double SECONDS = 3;

  private DraggingBenchmark() {}

  public static void main(String[] args) throws Exception {
    Map.of(
            "glass.platform",
            "Monocle",
            "monocle.platform",
            "Headless",
            "prism.order",
            "sw",
            "headless.geometry",
            "1600x1000-32")
        .forEach(System.getProperties()::putIfAbsent);
    var opened = new CompletableFuture<Stage>();
    var workspace = new AtomicReference<Workspace>();
    Path home = Files.createTempDirectory("lockstep-dragging");
    Platform.startup(
        () -> {
          var stage = new Stage(StageStyle.UNDECORATED);
          workspace.set(new Workspace(new Settings(home), null));
          new MainWindow(stage, workspace.get());
          stage.show();
          workspace.get().replaceDocument(Document.untitled("lattice", lattice()));
          canvas(stage)
              .diagramProperty()
              .subscribe(diagram -> diagram.ifPresent(unused -> opened.complete(stage)));
        });
    Stage stage = opened.get(1, TimeUnit.MINUTES);
    System.out.printf("%d states, %d labelled edges%n", COLUMNS * ROWS, 2 * COLUMNS * ROWS);
    measure("one state, all in sight", stage, () -> {});
    measure("one state, at 100%", stage, () -> zoomIn(canvas(stage), workspace.get()));
    Runnable selectForty =
        () ->
            workspace
                .get()
                .select(
                    workspace
                        .get()
                        .selection()
                        .withParts(
                            IntStream.range(80, 120)
                                .mapToObj(i -> "s" + i)
                                .collect(Collectors.toSet()),
                            Set.of()));
    measure("40 states, at 100%", stage, selectForty);
    Platform.runLater(stage::close);
  }

  private static void zoomIn(DiagramCanvas canvas, Workspace workspace) {
    Action zoomIn =
        workspace.actions().all().stream()
            .filter(action -> action.title().equals("Zoom in"))
            .findFirst()
            .orElseThrow();
    while (canvas.viewport().zoom() < 0.9) {
      workspace.actions().run(zoomIn);
    }
  }

  private static void measure(String what, Stage stage, Runnable prepare) throws Exception {
    var rate = new CompletableFuture<String>();
    Platform.runLater(
        () -> {
          prepare.run();
          new Drag(canvas(stage), rate).start();
        });
    System.out.printf("%-26s %s%n", what, rate.get(1, TimeUnit.MINUTES));
  }

  /** Drags a state in circles, one move for each frame. */
  private static final class Drag extends AnimationTimer {
    private final DiagramCanvas canvas;
    private final CompletableFuture<String> rate;
    private long cpuBefore;
    private final long began = System.nanoTime();
    private final Vec origin;
    private int moves;
    private int frames;

    Drag(DiagramCanvas canvas, CompletableFuture<String> rate) {
      this.canvas = canvas;
      this.rate = rate;
      origin =
          canvas
              .viewport()
              .toScreen(
                  canvas
                      .diagramProperty()
                      .get()
                      .orElseThrow()
                      .state("s109")
                      .orElseThrow()
                      .centre());
      fire(MouseEvent.MOUSE_PRESSED, origin);
    }

    @Override
    public void handle(long now) {
      Vec point = origin.plus(Vec.heading(moves++ * 0.5).times(50));
      fire(MouseEvent.MOUSE_DRAGGED, point);
      double seconds = (System.nanoTime() - began) / 1e9 - WARM_UP_SECONDS;
      if (seconds > 0 && frames++ == 0) {
        cpuBefore = cpuNanos();
      }
      if (seconds >= SECONDS) {
        stop();
        double millis = (cpuNanos() - cpuBefore) / 1e6 / frames;
        Optional<Diagram> before = canvas.diagramProperty().get();
        fire(MouseEvent.MOUSE_RELEASED, point);
        if (before.equals(canvas.diagramProperty().get())) {
          rate.completeExceptionally(new AssertionError("the drag changed nothing"));
        }
        rate.complete(
            "%5.1f frames a second, %4.1f ms of CPU a frame".formatted(frames / seconds, millis));
      }
    }

    private void fire(EventType<MouseEvent> type, Vec point) {
      Point2D at = canvas.localToScene(point.x(), point.y());
      canvas.fireEvent(
          new MouseEvent(
              type,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              true,
              false,
              false,
              false,
              false,
              false,
              null));
    }
  }

  /** Of the two threads that make a frame, which says what a busy machine hides. */
  private static long cpuNanos() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(
            thread ->
                thread.equals(Thread.currentThread())
                    || thread.getName().startsWith("QuantumRenderer"))
        .mapToLong(
            thread ->
                java.lang.management.ManagementFactory.getThreadMXBean()
                    .getThreadCpuTime(thread.getId()))
        .sum();
  }

  private static DiagramCanvas canvas(Stage stage) {
    return (DiagramCanvas) stage.getScene().lookup("#canvas");
  }

  /** Each state leads to the right and down, or back where it cannot. */
  private static Model lattice() {
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < COLUMNS * ROWS; i++) {
      states.add(
          State.named("s" + i)
              .withInitial(i == 0)
              .withMarked(i % 7 == 0)
              .withPosition(new Point(i % COLUMNS * 160, i / COLUMNS * 130)));
      edges.add(
          Edge.of("s" + i, "s" + (i % COLUMNS == COLUMNS - 1 ? i - 1 : i + 1), "across_" + i % 9));
      edges.add(
          Edge.of(
              "s" + i,
              "s" + (i / COLUMNS == ROWS - 1 ? i - COLUMNS : i + COLUMNS),
              "down_" + i % 9));
    }
    Automaton automaton = Automaton.of("lattice", Automaton.Kind.GENERATOR, states, edges);
    return AutomatonEdits.add(EventEdits.declare(Model.EMPTY, automaton.labels()), automaton);
  }
}
