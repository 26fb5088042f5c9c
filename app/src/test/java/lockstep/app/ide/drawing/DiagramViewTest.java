package lockstep.app.ide.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Model;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DiagramViewTest {
  @RegisterExtension final Ui ui = new Ui();

  @Test
  void repaintingWhatChangedLeavesWhatPaintingAfreshDoes() {
    Model model = TestModels.bundled("wip");
    Diagram diagram = Diagram.of(model, model.automata().get(0));
    DiagramView kept = ui.get(() -> view(diagram));
    Image previous = ui.get(() -> snapshot(kept, Highlights.NONE));
    for (Highlights highlights :
        List.of(
            Highlights.NONE.current(List.of("preemptive")),
            Highlights.NONE.taken(0, 0.3),
            Highlights.NONE.taken(0, 0.6).uncertain(List.of("non_preemptive")),
            Highlights.NONE.heat(Map.of(1, 5L)),
            Highlights.NONE)) {
      Image updated = ui.get(() -> snapshot(kept, highlights));
      Image fresh = ui.get(() -> snapshot(view(diagram), highlights));
      assertThat(differingPixels(updated, fresh)).isZero();
      assertThat(differingPixels(fresh, previous)).isPositive();
      previous = fresh;
    }
  }

  private static DiagramView view(Diagram diagram) {
    var view = new DiagramView();
    view.setDiagram(diagram);
    new Scene(view, 500, 200).getRoot().applyCss();
    return view;
  }

  private static Image snapshot(DiagramView view, Highlights highlights) {
    view.setHighlights(highlights);
    return view.getScene().snapshot(null);
  }

  /** Smoothing may differ a little where a clip cuts a curve. */
  private static long differingPixels(Image one, Image other) {
    return IntStream.range(0, 500 * 200)
        .filter(
            i ->
                Math.abs(
                        one.getPixelReader().getColor(i % 500, i / 500).getRed()
                            - other.getPixelReader().getColor(i % 500, i / 500).getRed())
                    > 0.25)
        .count();
  }
}
