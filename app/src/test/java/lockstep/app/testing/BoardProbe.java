package lockstep.app.testing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.model.internal.automata.State;

/** Reads and clicks the board that is on show. */
public final class BoardProbe {
  private final Ui ui;

  public BoardProbe(Ui ui) {
    this.ui = ui;
  }

  /** The automata that have a card, in reading order. */
  public List<String> cards() {
    return ui.get(() -> names(ui.stage().getScene().getRoot().lookupAll(".board-card")));
  }

  /** The automata whose card is red, in reading order. */
  public List<String> refusing() {
    return ui.get(() -> names(marked(".board-card", "refusing")));
  }

  /** The nodes that have a pseudo-class, which a lookup would ignore. For the JavaFX thread. */
  public List<Node> marked(String selector, String pseudoClass) {
    return ui.stage().getScene().getRoot().lookupAll(selector).stream()
        .filter(
            node ->
                node.isVisible()
                    && node.getPseudoClassStates()
                        .contains(PseudoClass.getPseudoClass(pseudoClass)))
        .toList();
  }

  /** The states that an automaton's diagram shows as current or possible. */
  public List<String> states(String automaton) {
    return ui.get(
        () -> {
          DiagramView view = view(automaton);
          return view.diagram().orElseThrow().automaton().states().stream()
              .map(State::name)
              .filter(
                  name -> view.highlights().isCurrent(name) || view.highlights().isUncertain(name))
              .toList();
        });
  }

  public void clickState(String automaton, String state) {
    click(automaton, diagram -> diagram.state(state).orElseThrow().centre());
  }

  public void clickEdge(String automaton, String label) {
    click(
        automaton,
        diagram ->
            diagram.edges().stream()
                .filter(shape -> shape.edge().labels().contains(label))
                .findFirst()
                .orElseThrow()
                .curve()
                .middle());
  }

  private void click(String automaton, Function<Diagram, Vec> place) {
    Point2D point =
        ui.get(
            () -> {
              DiagramView view = view(automaton);
              Vec inView = view.viewport().toScreen(place.apply(view.diagram().orElseThrow()));
              return view.localToScreen(inView.x(), inView.y());
            });
    ui.robot().clickOn(point);
    ui.settle();
  }

  private DiagramView view(String automaton) {
    return (DiagramView) ui.stage().getScene().lookup("#card-" + automaton + " .diagram-view");
  }

  private static List<String> names(Collection<Node> cards) {
    return cards.stream()
        .sorted(Comparator.comparingDouble(Node::getLayoutY).thenComparingDouble(Node::getLayoutX))
        .map(card -> card.getId().substring("card-".length()))
        .toList();
  }
}
