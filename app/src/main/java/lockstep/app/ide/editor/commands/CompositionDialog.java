package lockstep.app.ide.editor.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.app.ide.drawing.DiagramView;
import lockstep.app.ide.drawing.ImageClipboard;
import lockstep.app.ide.workspace.Choice;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Tasks;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.check.compose.Minimiser;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.edit.GraphEdits;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Shows the composition of the selected automata, or of all if one is selected. */
final class CompositionDialog {
  /** More states than this cannot be read on one screen. */
  private static final int READABLE_STATES = 40;

  private static final int NEIGHBOURS = 10;
  private static final int MAX_STATES_TO_MINIMISE = 200_000;
  private static final String NAME = "composition";

  /** What is on show; the neighbourhood is null if that is the whole. */
  private record Shown(Diagram diagram, Tables tables, Composition.@Nullable Neighbourhood part) {}

  private final Workspace workspace;
  private final Model model;
  private final Tasks.Slot slot;
  private final DiagramView view = new DiagramView();
  private final Label summary = Controls.paragraph("Composing…");
  private final Label detail = Controls.label("", "muted");
  private final CheckBox minimise = new CheckBox("Minimise");
  private final ObjectProperty<Optional<Shown>> shown =
      new SimpleObjectProperty<>(Optional.empty());

  CompositionDialog(Workspace workspace) {
    this.workspace = workspace;
    List<String> selected = workspace.selection().automata();
    model =
        selected.size() > 1 || workspace.model().enabledAutomata().isEmpty()
            ? workspace.model().only(selected)
            : workspace.model();
    slot = workspace.tasks().slot();
  }

  void show() {
    view.setId("composition");
    view.allowZoom();
    view.setOnPartClicked(
        part ->
            shown
                .get()
                .ifPresent(
                    now ->
                        productState(now, part)
                            .ifPresent(state -> compute(progress -> around(now.tables, state)))));
    view.hoveredProperty()
        .subscribe(
            part -> detail.setText(shown.get().map(now -> spelledOut(now, part)).orElse("")));
    minimise.setOnAction(unused -> compose());
    summary.setId("composition-summary");
    Button copy =
        Controls.button(
            "Copy as image",
            () ->
                shown
                    .get()
                    .ifPresent(
                        now -> ImageClipboard.copy(workspace, model, now.diagram.automaton())));
    Button keep = Controls.button("Add to the model", this::keep);
    keep.disableProperty()
        .bind(shown.map(now -> now.filter(whole -> whole.part == null).isEmpty()));
    var bar = new HBox(10, summary, Controls.spacer(), minimise, copy, keep);
    Stream.of(minimise, copy, keep).forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
    bar.setAlignment(Pos.CENTER_LEFT);
    Scene scene = workspace.dialogs().view().getScene();
    var content = new VBox(8, bar, Controls.styled(new StackPane(view), "card"), detail);
    content.setPrefWidth(scene.getWidth() - 160);
    view.setPrefSize(1, Math.max(200, scene.getHeight() - 290));
    content
        .sceneProperty()
        .addListener(
            (property, before, now) -> {
              if (now == null) {
                slot.cancel();
              }
            });
    List<String> names = model.enabledAutomata().stream().map(Automaton::name).toList();
    workspace
        .dialogs()
        .show(
            "Composition of "
                + (names.size() <= 3 ? Wording.list(names) : names.size() + " automata"),
            content,
            Choice.CLOSE);
    compose();
  }

  private void compose() {
    boolean smallest = minimise.isSelected();
    Map<String, String> current = workspace.currentStatesProperty().get();
    compute(
        progress -> {
          Tables tables =
              Tables.of(
                  smallest
                      ? Minimiser.minimise(
                          Composition.asModel(model, NAME, MAX_STATES_TO_MINIMISE, progress),
                          progress)
                      : model);
          if (tables.initialStates().isEmpty()) {
            throw new InputException(
                "there is no composition while an automaton has no initial state");
          }
          try {
            return new Shown(
                Diagram.of(model, Composition.of(tables, NAME, READABLE_STATES, progress)),
                tables,
                null);
          } catch (LimitException tooLarge) {
            return around(tables, centre(tables, current));
          }
        });
  }

  /** Where the simulation stands if that is known of all these automata, or else the start. */
  private static int[] centre(Tables tables, Map<String, String> current) {
    int[] state =
        tables.automata().stream()
            .mapToInt(table -> table.stateIndex(current.getOrDefault(table.name(), "")))
            .toArray();
    return Arrays.stream(state).allMatch(index -> index >= 0)
        ? state
        : tables.initialStates().get(0);
  }

  private Shown around(Tables tables, int[] centre) {
    Composition.Neighbourhood part = Composition.around(tables, centre, NAME, NEIGHBOURS);
    // An event with no edge in this part is not blocked in the whole.
    return new Shown(Diagram.of(model, part.automaton().withExtraLabels(List.of())), tables, part);
  }

  private void compute(Function<Progress, Shown> work) {
    slot.run(
        "Composing", work, this::display, failure -> summary.setText(Failures.describe(failure)));
  }

  private void display(Shown next) {
    shown.set(Optional.of(next));
    view.setDiagram(next.diagram);
    Automaton automaton = next.diagram.automaton();
    String states = Wording.count(automaton.states().size(), "state");
    if (next.part == null) {
      view.setHighlights(Highlights.NONE);
      summary.setText(
          states
              + " and "
              + Wording.count(
                  automaton.edges().stream()
                      .mapToInt(edge -> model.labels().events(edge.labels()).size())
                      .sum(),
                  "transition"));
    } else {
      String centre = automaton.states().get(0).name();
      view.setHighlights(
          Highlights.NONE
              .current(List.of(centre))
              .uncertain(
                  next.part.frontier().stream().filter(name -> !name.equals(centre)).toList()));
      summary.setText(
          "Too large to read, so these are the "
              + states
              + " nearest to the current one. Those with ? lead on: click one to go there.");
    }
  }

  private static Optional<int[]> productState(Shown now, @Nullable Part part) {
    if (now.part == null || !(part instanceof Part.OfState state)) {
      return Optional.empty();
    }
    return Optional.of(
        now.part
            .productStates()
            .get(List.copyOf(GraphEdits.stateNames(now.part.automaton())).indexOf(state.name())));
  }

  /** The automata that have left their initial states, since the others say little. */
  private static String spelledOut(Shown now, @Nullable Part part) {
    return productState(now, part)
        .map(
            state -> {
              String moved =
                  IntStream.range(0, state.length)
                      .filter(i -> !now.tables.automaton(i).state(state[i]).initial())
                      .mapToObj(
                          i ->
                              now.tables.automaton(i).name()
                                  + ": "
                                  + now.tables.automaton(i).stateName(state[i]))
                      .collect(Collectors.joining("  ·  "));
              return moved.isEmpty() ? "Every automaton is in its initial state" : moved;
            })
        .orElse("");
  }

  private void keep() {
    String name = AutomatonEdits.freeName(workspace.model(), NAME);
    Automaton kept =
        shown.get().orElseThrow().diagram.automaton().withName(name).withEnabled(false);
    if (workspace.edit("Add composition", before -> AutomatonEdits.add(before, kept))) {
      workspace.notices().tell("Added " + name + ", switched off");
    }
  }
}
