package lockstep.app.ide.drawing;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lockstep.app.diagram.Sheet;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;

/** Puts pictures on the system's clipboard. */
public final class ImageClipboard {
  private ImageClipboard() {}

  /** Copies an automaton as a slide wants it: on white, with every label written out. */
  public static void copy(Workspace workspace, Model model, Automaton automaton) {
    workspace
        .tasks()
        .run(
            "Copying the image",
            progress ->
                new Image(
                    new ByteArrayInputStream(
                        Sheet.of(model, List.of(automaton), Colours.LIGHT).png())),
            image -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
              workspace.notices().tell("Copied " + automaton.name() + " as an image");
            });
  }
}
