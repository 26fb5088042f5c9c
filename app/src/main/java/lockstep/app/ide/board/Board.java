package lockstep.app.ide.board;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import lockstep.app.diagram.Part;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Selection;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Shows a model's enabled automata at a {@link Moment}. Those that matter now are cards with a
 * diagram, refusers first; the rest are chips with their state. It never steps by itself.
 */
public final class Board {
  /** A model of at most this many automata is shown whole. */
  private static final int FEW = 6;

  /** Which automata get a card. */
  public enum Scope {
    /** Those that have the moment's event in their alphabet, and the pinned ones. */
    INVOLVED("Involved"),
    /** The pinned ones, and any that refuse. */
    PINNED("Pinned"),
    ALL("All");

    private final String title;

    Scope(String title) {
      this.title = title;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  /** A click on a state or an edge. */
  public record Click(Automaton automaton, Part part) {}

  private final ObservableSet<String> pinned = FXCollections.observableSet(new LinkedHashSet<>());
  private final ObjectProperty<Scope> scope = new SimpleObjectProperty<>(Scope.INVOLVED);
  private final ChipTray tray = new ChipTray();
  private final WallView wall = new WallView();
  private final BorderPane view = new BorderPane(wall, null, null, tray, null);
  private final ContextMenu menu = new ContextMenu();
  private final Map<String, Card> cards = new HashMap<>();
  private final Map<String, Chip> chips = new HashMap<>();
  private final Diagrams diagrams;

  private List<Figure> figures = List.of();
  private Set<String> involved = Set.of();
  private Model model = Model.EMPTY;
  private Moment moment = Moment.UNKNOWN;
  private @Nullable Heat heat;
  private boolean chipsShown = true;
  private String touched = "";
  private String enlarged = "";
  private Point2D pointer = Point2D.ZERO;
  private Consumer<Click> onClick = click -> {};
  private @Nullable Consumer<String> onOpen;

  public Board(Tasks tasks) {
    diagrams = new Diagrams(tasks, this::arrange);
    Controls.withStyleSheet(Controls.styled(view, "board"), Board.class, "board.css");
    view.setMinSize(0, 0);
    view.heightProperty().subscribe(height -> tray.setBoardHeight(height.doubleValue()));
    view.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        press -> {
          pointer = new Point2D(press.getScreenX(), press.getScreenY());
          menu.hide();
        });
    pinned.addListener((InvalidationListener) unused -> arrange());
    scope.subscribe(this::arrange);
  }

  public Region view() {
    return view;
  }

  /** Takes the model with its layout. Pins stay, for the automata that it still has. */
  public void setModel(Model value) {
    if (value.equals(model)) {
      return;
    }
    model = value;
    diagrams.setModel(value);
    Labels labels = value.labels();
    figures =
        value.enabledAutomata().stream().map(automaton -> new Figure(automaton, labels)).toList();
    cards.clear();
    chips.clear();
    involved = names(figures.stream().limit(FEW));
    pinned.removeIf(name -> value.automaton(name).isEmpty());
    arrange();
  }

  public Moment moment() {
    return moment;
  }

  /** Shows a moment at once. */
  public void show(Moment value) {

    moment = value;
    arrange();
  }

  /** Shows a moment, with a dot that runs along each edge that was just taken. */
  public void animate(Moment value) {
    show(value);
    if (value.kind() == Moment.Kind.TAKEN) {
      wall.animate();
    }
  }

  /** The automata that keep their card whatever happens, in the order shown. */
  public ObservableSet<String> pinned() {
    return pinned;
  }

  /** The automata that have a card now. */
  public List<String> drawn() {
    return wall.cards().stream().map(card -> card.figure().name()).toList();
  }

  public ObjectProperty<Scope> scopeProperty() {
    return scope;
  }

  /** A control for the scope, for a row of tools. */
  public Node scopeChooser() {
    var chooser = new ChoiceBox<>(FXCollections.observableArrayList(Scope.values()));
    chooser.valueProperty().bindBidirectional(scope);
    chooser.setMinWidth(104);
    chooser.setPrefWidth(104);
    return Controls.withHint(
        chooser,
        "Which automata are drawn: those that the event involves, the pinned ones, or all");
  }

  public void setChipsShown(boolean value) {
    chipsShown = value;
    arrange();
  }

  /** Enlarges the diagrams, as for a projector; 1 at first. */
  public void setScale(double value) {
    wall.setScale(value);
  }

  /** Shows how often each edge was taken, or with null stops doing so. */
  public void setHeat(@Nullable Heat value) {
    heat = value;
    arrange();
  }

  public void setOnClick(Consumer<Click> handler) {
    onClick = handler;
  }

  /** Makes this the board of a page: cards open in the editor, and the tree's picks get a card. */
  public void serve(Workspace workspace, Page page) {
    onOpen = name -> workspace.reveal(Selection.of(name));
    workspace.documentProperty().subscribe(pinned::clear);
    workspace
        .selectionProperty()
        .subscribe(
            (before, now) -> {
              if (workspace.pageProperty().get() == page
                  && !before.automata().equals(now.automata())) {
                // Later, so that a pick on the way to another page or model pins nothing.
                Model picked = model;
                Platform.runLater(
                    () -> {
                      if (workspace.pageProperty().get() == page && picked.equals(model)) {
                        now.automaton().ifPresent(this::reveal);
                      }
                    });
              }
            });
  }

  /** An entry for {@link #popUp}, whose underscores stay underscores. */
  public static MenuItem item(String text, Runnable body) {
    var item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(unused -> body.run());
    return item;
  }

  /** Offers choices where the user last clicked. */
  public void popUp(List<MenuItem> items) {

    menu.getItems().setAll(items);
    menu.show(view, pointer.getX(), pointer.getY());
  }

  /** Gives an automaton a card and scrolls to it. */
  private void reveal(String automaton) {
    if (figures.stream().noneMatch(figure -> figure.name().equals(automaton))) {
      return;
    }
    enlarged = "";
    arrange();
    if (wall.cards().stream().noneMatch(card -> card.figure().name().equals(automaton))) {
      pinned.add(automaton);
    }
    wall.scrollTo(requireNonNull(cards.get(automaton)));
  }

  private void arrange() {
    if (!moment.event().isEmpty()) {
      involved = names(figures.stream().filter(figure -> figure.isInvolved(moment)));
    }
    List<Figure> chosen = chosen();
    diagrams.prepare(chosen.stream().map(Figure::automaton).toList());
    List<Card> shown = chosen.stream().map(this::card).toList();

    wall.setCards(
        shown, (int) chosen.stream().filter(figure -> moment.isRefusedBy(figure.name())).count());
    List<Chip> rest =
        figures.stream()
            .filter(figure -> chipsShown && enlarged.isEmpty() && !chosen.contains(figure))
            .map(this::chip)
            .toList();
    tray.show(rest, shown.isEmpty());
  }

  private List<Figure> chosen() {
    List<Figure> alone = figures.stream().filter(figure -> figure.name().equals(enlarged)).toList();
    if (!alone.isEmpty()) {
      return alone;
    }
    enlarged = "";
    boolean whole =
        scope.get() == Scope.ALL || (scope.get() == Scope.INVOLVED && figures.size() <= FEW);
    List<String> pins = List.copyOf(pinned);
    // A board that shows every automaton keeps them in place; one that changes leads with the news.
    return figures.stream()
        .filter(
            figure ->
                whole
                    || moment.isRefusedBy(figure.name())
                    || pinned.contains(figure.name())
                    || (scope.get() == Scope.INVOLVED && involved.contains(figure.name())))
        .sorted(
            Comparator.comparing((Figure figure) -> !moment.isRefusedBy(figure.name()))
                .thenComparingInt(
                    figure ->
                        pinned.contains(figure.name()) ? pins.indexOf(figure.name()) : pins.size())
                .thenComparing(figure -> !whole && !figure.name().equals(touched))
                .thenComparing(figure -> !whole && !figure.moves(moment)))
        .toList();
  }

  private Card card(Figure figure) {
    Card card =
        cards.computeIfAbsent(
            figure.name(),
            name ->
                new Card(
                    figure,
                    part -> {
                      touched = name;
                      onClick.accept(new Click(figure.automaton(), part));
                    },
                    buttons(name)));
    if (card.view().diagram().isEmpty()) {
      diagrams.of(figure.automaton()).ifPresent(card::setDiagram);
    }
    card.mark(pinned.contains(figure.name()), enlarged.equals(figure.name()));
    card.show(moment, heat);
    return card;
  }

  private Node[] buttons(String name) {
    List<Node> buttons = new ArrayList<>();
    Consumer<String> open = onOpen;
    if (open != null) {
      buttons.add(
          Controls.iconButton(Feather.EDIT_2, "Open in the editor", () -> open.accept(name)));
    }
    buttons.add(
        Controls.styled(
            Controls.iconButton(
                Feather.MAXIMIZE_2,
                "Show it alone, or the others again",
                () -> {
                  enlarged = enlarged.equals(name) ? "" : name;
                  arrange();
                }),
            "enlarge"));
    buttons.add(
        Controls.styled(
            Controls.iconButton(
                Feather.MAP_PIN,
                "Pin or unpin: a pinned automaton stays on the board",
                () -> {
                  if (!pinned.remove(name)) {
                    pinned.add(name);
                  }
                }),
            "pin"));
    buttons.forEach(button -> button.setFocusTraversable(false));
    return buttons.toArray(Node[]::new);
  }

  private Chip chip(Figure figure) {
    Chip chip = chips.computeIfAbsent(figure.name(), name -> new Chip(name, () -> reveal(name)));
    chip.show(moment);
    return chip;
  }

  private static Set<String> names(Stream<Figure> figures) {
    return figures.map(Figure::name).collect(Collectors.toSet());
  }
}
