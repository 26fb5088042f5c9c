package lockstep.app.ide.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import lockstep.app.diagram.Part;
import lockstep.app.ide.editor.canvas.FindingMarks;
import lockstep.app.ide.editor.commands.AutomatonCommands;
import lockstep.app.ide.editor.fields.NameList;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.edit.AutomatonEdits;
import lockstep.model.internal.edit.GraphEdits;

/** The forms for an automaton, and for its selected states or edge. */
final class PartForms {
  private final Workspace workspace;
  private final Form form;
  private final String name;

  PartForms(Workspace workspace, Form form, String automaton) {
    this.workspace = workspace;
    this.form = form;
    this.name = automaton;
  }

  void states(Set<String> names) {
    String first = names.iterator().next();
    form.title(names.size() == 1 ? "State" : names.size() + " states");
    if (names.size() == 1) {
      finding(new Part.OfState(first));
      form.line("Name", "", () -> first, to -> renameState(first, to));
    }
    form.flag(
        "Initial",
        "Where the automaton starts (I)",
        () -> all(names, State::initial),
        on -> edit("Toggle initial", automaton -> GraphEdits.setInitial(automaton, names, on)));
    form.flag(
        "Marked",
        "A resting point, which must always stay within reach (M)",
        () -> all(names, State::marked),
        on -> editStates("Toggle marked", names, state -> state.withMarked(on)));
    form.flag(
        "Forbidden",
        "Reaching it is an error (F)",
        () -> all(names, State::forbidden),
        on -> editStates("Toggle forbidden", names, state -> state.withForbidden(on)));
    if (names.size() == 1) {
      form.condition(
          "Invariant",
          "none, or such as clk < 10ms",
          () -> automaton().state(first).orElseThrow().invariant(),
          value -> editStates("Change invariant", names, state -> state.withInvariant(value)));
      form.add(Controls.heading("Refused here"));
      form.chips(() -> refused(first), "Nothing");
    }
  }

  void edge(int index) {
    Supplier<Edge> edge = () -> automaton().edges().get(index);
    Supplier<List<String>> states = () -> List.copyOf(GraphEdits.stateNames(automaton()));
    form.title("Edge");
    finding(new Part.OfEdge(index));
    form.labels(
        "Events",
        () -> edge.get().labels(),
        labels -> editEdge("Change events", index, old -> old.withLabels(labels)));
    form.chips(() -> edge.get().labels(), "With no event, it is never taken");
    form.choice(
        "From",
        states,
        String::valueOf,
        () -> edge.get().from(),
        from ->
            edit("Reconnect edge", old -> GraphEdits.reconnect(old, index, from, edge.get().to())));
    form.choice(
        "To",
        states,
        String::valueOf,
        () -> edge.get().to(),
        to ->
            edit("Reconnect edge", old -> GraphEdits.reconnect(old, index, edge.get().from(), to)));
    form.condition(
        "Guard",
        "none, or such as clk < 10ms",
        () -> edge.get().guard(),
        guard -> editEdge("Change guard", index, old -> old.withGuard(guard)));
    form.line(
        "Resets",
        "none, or such as clk",
        () -> NameList.format(edge.get().resets()),
        text ->
            editEdge(
                "Change resets", index, old -> old.withResets(NameList.parse(text, List.of()))));
    form.line(
        "Caption",
        "shown under the events",
        () -> edge.get().caption(),
        text -> editEdge("Change caption", index, old -> old.withCaption(text)));
  }

  void whole() {
    form.title("Automaton");
    form.line("Name", "", () -> name, to -> new AutomatonCommands(workspace).rename(name, to));
    form.choice(
        "Kind",
        () -> List.of(Automaton.Kind.values()),
        kind -> kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT),
        () -> automaton().kind(),
        kind -> edit("Change kind", automaton -> automaton.withKind(kind)));
    form.flag(
        "Switched on",
        "Whether it takes part in the composition",
        () -> automaton().enabled(),
        on -> edit(on ? "Switch on" : "Switch off", automaton -> automaton.withEnabled(on)));
    form.paragraph(
        "Note",
        "What it demands, and why",
        () -> automaton().note(),
        text -> edit("Change note", automaton -> automaton.withNote(text)));
    form.showing(() -> automaton().defects(), this::defects);
    form.add(Controls.heading("Alphabet"));
    form.chips(() -> List.copyOf(automaton().labels()), "Empty: it restricts nothing");
    form.labels(
        "Also in the alphabet",
        () -> automaton().extraLabels(),
        labels -> edit("Change alphabet", automaton -> automaton.withExtraLabels(labels)));
    form.note(
        "An event of the alphabet with no edge is always blocked. Events outside the alphabet are ignored.");
  }

  private List<Node> defects(List<String> defects) {
    List<Node> nodes = new ArrayList<>();
    defects.forEach(defect -> nodes.add(Controls.paragraph(defect, "finding", "error")));
    if (!defects.isEmpty()) {
      nodes.add(
          Controls.button(
              "I have mended these",
              () -> edit("Clear defects", automaton -> automaton.withDefects(List.of()))));
    }
    return nodes;
  }

  private void finding(Part part) {
    form.showing(
        () ->
            Optional.ofNullable(
                FindingMarks.of(
                        workspace.model(),
                        automaton(),
                        workspace.check().verdictProperty().get().findings())
                    .get(part)),
        found ->
            found.stream()
                .map(
                    finding ->
                        Controls.paragraph(finding.message(), "finding", finding.severity().id()))
                .toList());
  }

  private List<String> refused(String state) {
    Labels labels = workspace.model().labels();
    Set<String> allowed =
        Set.copyOf(
            labels.events(
                automaton().edges().stream()
                    .filter(edge -> edge.from().equals(state))
                    .flatMap(edge -> edge.labels().stream())
                    .toList()));
    return labels.alphabet(automaton()).stream().filter(event -> !allowed.contains(event)).toList();
  }

  private void renameState(String from, String to) {
    boolean selected = workspace.selection().states().contains(from);
    edit("Rename state", automaton -> GraphEdits.renameState(automaton, from, to));
    if (selected && automaton().state(from).isEmpty()) {
      workspace.select(workspace.selection().withParts(Set.of(to), Set.of()));
    }
  }

  private boolean all(Set<String> names, Predicate<State> flag) {
    return automaton().states().stream()
        .filter(state -> names.contains(state.name()))
        .allMatch(flag);
  }

  private void editStates(String title, Set<String> names, UnaryOperator<State> change) {
    edit(title, automaton -> GraphEdits.changeStates(automaton, names, change));
  }

  private void editEdge(String title, int index, UnaryOperator<Edge> change) {
    edit(
        title,
        automaton ->
            index < automaton.edges().size()
                ? GraphEdits.changeEdges(automaton, Set.of(index), change)
                : automaton);
  }

  private void edit(String title, UnaryOperator<Automaton> change) {
    workspace.edit(title, model -> AutomatonEdits.replace(model, change.apply(automaton())));
  }

  private Automaton automaton() {
    return workspace.model().automatonNamed(name);
  }
}
