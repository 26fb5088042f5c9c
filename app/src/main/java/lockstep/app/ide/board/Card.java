package lockstep.app.ide.board;

import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.app.ide.drawing.Viewport;
import lockstep.app.ide.workspace.Controls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One automaton's diagram under a title. */
final class Card extends BorderPane {
  static final double TITLE_HEIGHT = 30;
  static final PseudoClass REFUSING = PseudoClass.getPseudoClass("refusing");
  private static final PseudoClass PINNED = PseudoClass.getPseudoClass("pinned");
  private static final PseudoClass ENLARGED = PseudoClass.getPseudoClass("enlarged");
  private static final Rect UNDRAWN = new Rect(0, 0, 300, 90);

  private final Figure figure;
  private final DiagramView view = new DiagramView();
  private final Label standIn = Controls.label("", "stand-in");
  private final Label verdict = Controls.label("refuses", "verdict");
  private final Label doubt = Controls.label("", "doubt");
  private final HBox title;
  private Highlights highlights = Highlights.NONE;
  private OptionalInt takenEdge = OptionalInt.empty();

  Card(Figure figure, Consumer<Part> onClick, Node... buttons) {
    this.figure = figure;
    getStyleClass().add("board-card");
    setId("card-" + figure.name());
    Label name = Controls.label(figure.name(), "card-name");
    String note = figure.automaton().note();
    Controls.withHint(
        name, note.isBlank() ? figure.name() : figure.name() + "\n\n" + note.replace('\n', ' '));
    verdict.setGraphic(new FontIcon(Feather.X_OCTAGON));
    verdict.setMinWidth(USE_PREF_SIZE);
    verdict.managedProperty().bind(verdict.visibleProperty());
    doubt.setMinWidth(USE_PREF_SIZE);
    Controls.showWhen(doubt, doubt.textProperty().isNotEmpty());
    title = Controls.styled(new HBox(name, verdict, doubt, Controls.spacer()), "card-title");
    title.getChildren().addAll(buttons);
    title.setMinHeight(TITLE_HEIGHT);
    title.setPrefHeight(TITLE_HEIGHT);
    view.setOnPartClicked(onClick);
    view.setMaxZoom(Viewport.MAX_ZOOM);
    setTop(title);
    setCenter(standIn);
    setMinSize(0, 0);
  }

  Figure figure() {
    return figure;
  }

  DiagramView view() {
    return view;
  }

  void setDiagram(Diagram diagram) {
    view.setDiagram(diagram);
    setCenter(view);
  }

  void mark(boolean pinned, boolean enlarged) {
    pseudoClassStateChanged(PINNED, pinned);
    pseudoClassStateChanged(ENLARGED, enlarged);
  }

  void show(Moment moment, @Nullable Heat heat) {
    boolean refusing = moment.isRefusedBy(figure.name());
    pseudoClassStateChanged(REFUSING, refusing);
    verdict.setVisible(refusing);
    int possible = moment.statesOf(figure.name()).size();
    doubt.setText(refusing || possible == 1 ? "" : possible == 0 ? "unknown" : "uncertain");
    standIn.setText(
        moment.describe(figure.name())
            + (Diagram.canDraw(figure.automaton()) ? "" : "  (too large to draw)"));
    setAccessibleText(
        figure.name()
            + (refusing ? " refuses " + moment.event() : "")
            + " in "
            + moment.describe(figure.name()));
    highlights = figure.highlights(moment, heat);
    takenEdge = figure.takenEdge(moment);
    view.setHighlights(highlights);
    travel(1);
  }

  /** Moves the dot along the edge that was just taken. */
  void travel(double fraction) {
    takenEdge.ifPresent(edge -> view.setHighlights(highlights.taken(edge, fraction)));
  }

  /** What the diagram covers at 100%. */
  Rect drawing() {
    return view.diagram().map(diagram -> diagram.bounds(highlights)).orElse(UNDRAWN);
  }

  double titleWidth() {
    return title.prefWidth(-1);
  }
}
