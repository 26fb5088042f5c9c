package lockstep.app.ide.editor.canvas;

import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.drawing.Camera;

/** Drags the whole drawing, so that the point that was grabbed stays under the pointer. */
record PanTool(Camera camera, Vec grabbed) implements Tool {
  @Override
  public void drag(Vec point, MouseEvent event) {
    camera.pan(point.minus(grabbed).times(camera.viewport().zoom()));
  }

  @Override
  public void release() {}
}
