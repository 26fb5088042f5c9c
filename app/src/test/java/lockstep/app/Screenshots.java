package lockstep.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lockstep.app.ide.workspace.Request;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.testing.Ui;

/** Takes the manual's pictures of the real window, at 1366 by 768. */
final class Screenshots {
  private static final Path FOLDER =
      Path.of(System.getProperty("lockstep.project"), "docs", "images");
  private static final long SETTLING_NANOS = 1_000_000_000;

  private Screenshots() {}

  public static void main(String[] args) throws Exception {
    Files.createDirectories(FOLDER);
    take("replay", false, ui -> ui.open("mutex-in-irq"));
    take(
        "edit",
        true,
        ui -> {
          ui.open("preempt-rt");
          ui.run(
              () ->
                  ui.workspace()
                      .select(Selection.of(ui.workspace().model().automatonNamed("S02").name())));
        });
    take(
        "simulate",
        false,
        ui -> {
          ui.open("preempt-rt");
          ui.run(
              () ->
                  ui.workspace()
                      .request(
                          new Request.Simulate(
                              List.of("preempt_disable", "local_irq_disable", "sched_waking"),
                              List.of())));
        });
    take("lesson", false, ui -> ui.open("composition"));
    take("latency", true, ui -> ui.open("cyclictest"));
    take("schedule", false, ui -> ui.open("brake-by-wire"));
    System.exit(0);
  }

  private static void take(String name, boolean dark, Consumer<Ui> scene) throws Exception {
    var ui = new Ui();
    ui.beforeEach(null);
    ui.run(() -> ui.workspace().theme().darkProperty().set(dark));
    ui.robot().moveTo(1500, 900);
    scene.accept(ui);
    // Lets the animations end.
    long start = System.nanoTime();
    ui.await(() -> System.nanoTime() - start > SETTLING_NANOS);
    ui.screenshot(FOLDER.resolve(name + ".png"));
    ui.afterEach(null);
  }
}
