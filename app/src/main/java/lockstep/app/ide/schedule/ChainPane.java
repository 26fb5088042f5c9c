package lockstep.app.ide.schedule;

import javafx.scene.AccessibleRole;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.ide.drawing.Camera;
import lockstep.app.ide.drawing.DrawingPane;
import lockstep.app.ide.drawing.Viewport;
import lockstep.app.schedule.ChainPicture;
import org.jspecify.annotations.Nullable;

/** Shows the processors and chains. A click on a task chooses its witness. */
final class ChainPane extends DrawingPane {
  private final LiveAnalysis analysis;
  private final Camera camera = new Camera(this, this::bounds);
  private @Nullable ChainPicture picture;

  ChainPane(LiveAnalysis analysis) {
    this.analysis = analysis;
    setId("chains");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("The processors and the chains of tasks");
    camera.chosenZoomProperty().set(1);
    camera.followWheel();
    analysis
        .outcomeProperty()
        .subscribe(
            outcome -> {
              picture = analysis.result().map(ChainPicture::new).orElse(null);
              camera.fit();
            });
    analysis.chosenProperty().subscribe(this::repaint);
    setOnMouseClicked(
        click -> {
          if (picture != null) {
            Vec point = viewport().toDrawing(new Vec(click.getX(), click.getY()));
            picture.taskAt(point).ifPresent(analysis::choose);
          }
        });
  }

  private Rect bounds() {
    return picture == null ? new Rect(0, 0, 1, 1) : picture.bounds();
  }

  @Override
  public Viewport viewport() {
    return camera.viewport();
  }

  @Override
  protected void paint(Painter painter) {
    if (picture != null) {
      picture.paint(painter, colours(), analysis.chosenProperty().get());
    }
  }
}
