package lockstep.app.ide.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.Moment;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.step.Run;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The side panel: the events that can happen now, then those that cannot, with who refuses. */
final class EventList {
  private static final int NAMED_REFUSERS = 3;

  private final Simulation simulation;
  private final Routes routes;
  private final Board board;
  private final TextField filter = new TextField();
  private final ListView<Entry> list = new ListView<>();
  private final Label status = Controls.paragraph("", "run-status");

  private final Label untimed =
      Controls.paragraph(
          "Guards and invariants are not evaluated: a simulation has no times.", "muted", "padded");
  private final BooleanProperty hybrid = new SimpleBooleanProperty();

  private sealed interface Entry {}

  private record Heading(String text) implements Entry {}

  private record Offer(int event, boolean enabled, List<Refuser> refusers) implements Entry {}

  EventList(Simulation simulation, Routes routes, Board board) {
    this.simulation = simulation;
    this.routes = routes;
    this.board = board;
    filter.setId("event-filter");
    filter.setPromptText("Type an event, then Enter");
    filter.textProperty().subscribe(this::filtered);
    filter.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    list.setId("events");
    list.setPlaceholder(Controls.label("No event fits. Escape shows them all.", "muted"));
    list.setFocusTraversable(false);
    list.setCellFactory(unused -> new EntryCell());
    list.setOnMouseExited(unused -> board.show(simulation.moment()));
    list.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    status.setId("run-status");
    status.setMaxWidth(Double.MAX_VALUE);
    Controls.showWhen(status, status.textProperty().isNotEmpty());
    simulation.onChange(this::refresh);
    refresh();
  }

  Parent view() {
    VBox.setVgrow(list, Priority.ALWAYS);
    // The status lies below the list, so that the events stay under the pointer when it appears.
    return new VBox(
        Controls.styled(new VBox(filter), "filter-row"),
        list,
        Controls.showWhen(untimed, hybrid),
        status);
  }

  void focus() {
    filter.requestFocus();
  }

  private void refresh() {
    Run run = simulation.run();
    Tables tables = run.tables();
    List<Offer> offers =
        IntStream.range(0, tables.eventCount())
            .filter(event -> simulation.subset().isEmpty() || tables.participants(event).length > 0)
            .filter(event -> rank(tables.eventName(event)) < Integer.MAX_VALUE)
            .mapToObj(event -> new Offer(event, run.isEnabled(event), run.refusers(event)))
            .sorted(Comparator.comparingInt(offer -> rank(tables.eventName(offer.event()))))
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (boolean enabled : new boolean[] {true, false}) {
      List<Offer> part = offers.stream().filter(offer -> offer.enabled() == enabled).toList();
      entries.add(new Heading((enabled ? "ENABLED  " : "REFUSED  ") + part.size()));
      entries.addAll(part);
    }
    list.getItems().setAll(offers.isEmpty() ? List.of() : entries);
    list.getSelectionModel().clearSelection();
    if (!filter.getText().isBlank() && !offers.isEmpty()) {
      // The very name means that event, even if it is refused and another that fits is not.
      Offer best = offers.get(0);
      list.getSelectionModel()
          .select(
              rank(tables.eventName(best.event())) == 0
                  ? best
                  : offers.stream().filter(Offer::enabled).findFirst().orElse(best));
    }
    status.setText(status(run));
    hybrid.set(tables.model().enabledAutomata().stream().anyMatch(Automaton::isHybrid));
  }

  private String status(Run run) {
    if (simulation.refused().isPresent()) {
      int event = simulation.refused().getAsInt();
      return Refuser.explain(run.tables().eventName(event), run.refusers(event)) + ".";
    }
    int[] state = run.current().state();
    for (int a = 0; a < state.length; a++) {
      AutomatonTable automaton = run.tables().automaton(a);
      if (automaton.state(state[a]).forbidden()) {
        return automaton.name()
            + " is in the forbidden state "
            + automaton.stateName(state[a])
            + ".";
      }
    }
    if (run.tables().enabledEvents(state).length > 0) {
      return "";
    }
    return run.tables().isMarked(state)
        ? "The run ends here, in a marked state: no event can happen."
        : "Deadlock: no event can happen, and the state is not marked.";
  }

  /** Lower fits better: the name, its start, a part of it, its letters in order. */
  private int rank(String event) {
    String typed = filter.getText().strip().toLowerCase(Locale.ROOT);
    String name = event.toLowerCase(Locale.ROOT);
    if (name.contains(typed)) {
      return name.equals(typed) ? 0 : name.startsWith(typed) ? 1 : 2;
    }
    int at = -1;
    for (char letter : typed.replace(" ", "").toCharArray()) {
      at = name.indexOf(letter, at + 1);
      if (at < 0) {
        return Integer.MAX_VALUE;
      }
    }
    return 3;
  }

  private void filtered() {
    refresh();
    list.scrollTo(0);
    preview(list.getSelectionModel().getSelectedItem());
  }

  private void pressed(KeyEvent key) {
    switch (key.getCode()) {
      case UP -> select(-1);
      case DOWN -> select(1);
      case ESCAPE -> filter.clear();
      case ENTER -> {
        Entry selected = list.getSelectionModel().getSelectedItem();
        if (selected instanceof Offer offer && key.isShiftDown()) {
          filter.selectAll();
          routes.toEvent(offer.event());
        } else if (selected instanceof Offer offer) {
          take(offer);
        }
      }
      default -> {
        return;
      }
    }
    key.consume();
  }

  private void select(int direction) {
    List<Entry> entries = list.getItems();
    for (int i = list.getSelectionModel().getSelectedIndex() + direction;
        i >= 0 && i < entries.size();
        i += direction) {
      if (entries.get(i) instanceof Offer offer) {
        list.getSelectionModel().select(i);
        list.scrollTo(Math.max(0, i - 4));
        preview(offer);
        return;
      }
    }
  }

  private void preview(@Nullable Entry entry) {
    board.show(
        entry instanceof Offer offer
            ? Moment.trying(simulation.run(), offer.event())
            : simulation.moment());
  }

  private void take(Offer offer) {
    filter.clear();
    focus();
    simulation.attempt(offer.event());
  }

  private final class EntryCell extends ListCell<Entry> {
    EntryCell() {
      setPrefWidth(0);
      // On a move, not on entry: after a step, what slides under a resting pointer is no hover.
      setOnMouseMoved(
          unused -> {
            Moment wanted =
                getItem() instanceof Offer offer
                    ? Moment.trying(simulation.run(), offer.event())
                    : simulation.moment();
            if (!wanted.equals(board.moment())) {
              board.show(wanted);
            }
          });
      setOnMouseClicked(
          click -> {
            if (click.getButton() == MouseButton.PRIMARY && getItem() instanceof Offer offer) {
              take(offer);
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      getStyleClass().remove("offer");
      setTooltip(null);
      if (entry instanceof Offer offer) {
        Event event = simulation.tables().event(offer.event());
        getStyleClass().add("offer");
        setGraphic(
            offer.enabled() ? name(event, Feather.PLAY, "enabled-event") : refusal(offer, event));
        String hint =
            (event.description()
                    + (offer.enabled()
                        ? ""
                        : "\n" + Refuser.explain(event.name(), offer.refusers())))
                .strip();
        if (!hint.isEmpty()) {
          Controls.withHint(this, hint).getTooltip().setShowDelay(Duration.seconds(1));
        }
      } else {
        setGraphic(entry instanceof Heading heading ? Controls.heading(heading.text()) : null);
      }
    }

    private Node refusal(Offer offer, Event event) {
      Button how =
          Controls.iconButton(
              Feather.NAVIGATION,
              "How could this event happen? (Shift+Enter)",
              () -> routes.toEvent(offer.event()));
      how.setId("how-" + event.name());
      how.setText("How?");
      how.setFocusTraversable(false);
      var lines =
          new VBox(new HBox(name(event, Feather.X, "refused-event"), Controls.spacer(), how));
      for (Refuser refuser :
          offer.refusers().subList(0, Math.min(NAMED_REFUSERS, offer.refusers().size()))) {
        Label state = Controls.label(" in " + refuser.state(), "refuser");
        state.setMinWidth(Math.min(150, 6.4 * state.getText().length()));
        lines
            .getChildren()
            .add(
                Controls.styled(
                    new HBox(Controls.label(refuser.automaton(), "refuser"), state), "refusers"));
      }
      int more = offer.refusers().size() - NAMED_REFUSERS;
      if (more > 0 || offer.refusers().isEmpty()) {
        lines
            .getChildren()
            .add(
                Controls.label(
                    more > 0 ? "and " + more + " more" : "in no automaton's alphabet",
                    "refuser",
                    "refusers"));
      }
      return lines;
    }

    private Label name(Event event, Ikon icon, String style) {
      Label name = Controls.label(event.name(), style);
      name.setGraphic(new FontIcon(icon));
      return name;
    }
  }
}
