package lockstep.app.ide.teach;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lockstep.app.ide.board.Board;
import lockstep.app.ide.board.Moment;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Tasks;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.lesson.Beat;
import lockstep.simulator.internal.lesson.Place;
import lockstep.simulator.internal.lesson.Setting;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The board at a lesson's current beat, above the step's events and what has just happened. */
final class BeatView {
  /** A longer run shows only the events around the current one. */
  private static final int MOST_EVENTS = 9;

  private static final PseudoClass PAST = PseudoClass.getPseudoClass("past");
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

  private final Player player;
  private final Board board;
  private final FlowPane events = Controls.styled(new FlowPane(6, 6), "beat-events");
  private final Label caption = Controls.paragraph("", "beat-caption");
  private final Node blank =
      Controls.placeholder(Feather.EDIT_3, "Nothing is given", "The whole model is yours to draw.");
  private final BorderPane view;
  private @Nullable Setting setting;

  BeatView(Tasks tasks, Player player) {
    this.player = player;
    board = new Board(tasks);
    board.scopeProperty().set(Board.Scope.PINNED);
    board.setChipsShown(false);
    view = Controls.styled(new BorderPane(board.view()), "beat-view");
    view.setBottom(Controls.styled(new VBox(events, caption), "beat-bar"));
    view.setMinSize(0, 0);
  }

  Region view() {
    return view;
  }

  void setScale(double scale) {
    board.setScale(scale);
  }

  void show(Place place) {
    Beat beat = place.beat();
    if (!beat.setting().equals(setting)) {
      setting = beat.setting();
      board.pinned().clear();
      board.setModel(beat.setting().tables().model());
      board.pinned().addAll(beat.setting().shown());
      view.setCenter(beat.setting().shown().isEmpty() ? blank : board.view());
    }
    board.animate(moment(beat));
    caption.setText(beat.caption());
    caption.pseudoClassStateChanged(REFUSED, beat.kind() == Beat.Kind.REFUSED);
    List<Beat> beats = place.slide().beats();
    int first =
        Math.max(0, Math.min(place.beatIndex() - MOST_EVENTS / 2, beats.size() - MOST_EVENTS));
    events
        .getChildren()
        .setAll(
            IntStream.range(first, Math.min(beats.size(), first + MOST_EVENTS))
                .filter(index -> beats.get(index).kind() != Beat.Kind.STILL)
                .mapToObj(index -> chip(place, index))
                .toList());
  }

  /** An event of the step. One that is still to come does not give away that it is refused. */
  private Node chip(Place place, int index) {
    Beat beat = place.slide().beats().get(index);
    boolean refused = beat.kind() == Beat.Kind.REFUSED && index <= place.beatIndex();
    Button chip =
        Controls.styled(
            Controls.button(beat.eventName(), () -> player.move(at -> at.atBeat(index))),
            "beat-event");
    chip.setGraphic(refused ? new FontIcon(Feather.X) : null);
    chip.setFocusTraversable(false);
    chip.pseudoClassStateChanged(PAST, index < place.beatIndex());
    chip.pseudoClassStateChanged(CURRENT, index == place.beatIndex());
    chip.pseudoClassStateChanged(REFUSED, refused);
    return chip;
  }

  private static Moment moment(Beat beat) {
    Tables tables = beat.setting().tables();
    Moment reached = Moment.of(tables, beat.step());
    return switch (beat.kind()) {
      case STILL -> Moment.at(reached.states());
      case TAKEN -> reached;
      case REFUSED -> reached.refusing(beat.eventName(), beat.refusers());
    };
  }
}
