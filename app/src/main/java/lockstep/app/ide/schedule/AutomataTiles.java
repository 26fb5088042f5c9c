package lockstep.app.ide.schedule;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.schedule.TaskAutomaton;

/** The automaton of each task in the witness, with its state lit. */
final class AutomataTiles {
  private static final double TILE_WIDTH = 250;
  private static final double GAP = 5;
  private static final double MARGINS = 20;

  private record Tile(Label caption, DiagramView drawing) {}

  private final TilePane view = Controls.styled(new TilePane(), "task-automata");
  private final Diagram diagram = TaskAutomaton.diagram();
  private final List<Tile> tiles = new ArrayList<>();

  AutomataTiles(Playhead playhead) {
    view.setId("task-automata");
    view.setPrefTileWidth(TILE_WIDTH);
    view.setPrefTileHeight(82);
    playhead.placeProperty().subscribe(place -> place.ifPresent(this::show));
  }

  /** The width of as many whole tiles as fit the room, and of one at least, with a scroll bar. */
  static double widthWithin(double room) {
    double pitch = TILE_WIDTH + GAP;
    return MARGINS + pitch * Math.max(1, Math.floor((room - MARGINS) / pitch));
  }

  Node view() {
    return view;
  }

  private void show(Playhead.Place place) {
    List<Integer> tasks = place.chart().tasks();
    if (tiles.size() != tasks.size()) {
      tiles.clear();
      view.getChildren().setAll(tasks.stream().map(task -> newTile()).toList());
    }
    List<TaskAutomaton> automata = TaskAutomaton.after(place.schedule(), place.step());
    for (int index = 0; index < tasks.size(); index++) {
      int task = tasks.get(index);
      TaskAutomaton now = automata.get(task);
      String name = place.schedule().set().task(task).name();
      Highlights lit = Highlights.NONE.current(List.of(now.state()));
      boolean moved = task == place.happening().job().task() && now.edge() >= 0;
      Tile tile = tiles.get(index);
      tile.caption.setText(now.unfinished() > 1 ? name + " · " + now.unfinished() + " jobs" : name);
      tile.drawing.setHighlights(moved ? lit.taken(now.edge(), 1) : lit);
      tile.drawing.setAccessibleText(name + " is " + now.state());
    }
  }

  private Node newTile() {
    var tile = new Tile(Controls.label("", "task-caption"), new DiagramView());
    tile.drawing.setDiagram(diagram);
    tiles.add(tile);
    StackPane.setAlignment(tile.caption, Pos.TOP_LEFT);
    return Controls.styled(new StackPane(tile.drawing, tile.caption), "card");
  }
}
