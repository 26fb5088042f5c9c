package lockstep.app.ide.export;

import java.util.ArrayList;
import java.util.List;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;

/**
 * Which automata to export.
 *
 * @param names empty for the whole model
 */
record Scope(String title, List<String> names) {
  /** The whole model, then the selection if it is several automata, then each one. */
  static List<Scope> choices(Workspace workspace) {
    List<Automaton> automata = workspace.model().automata();
    if (automata.size() == 1) {
      return List.of(new Scope(automata.get(0).name(), List.of()));
    }
    List<Scope> scopes = new ArrayList<>(List.of(new Scope("All automata", List.of())));
    List<String> selected = workspace.selection().automata();
    if (selected.size() > 1) {
      scopes.add(new Scope("The " + selected.size() + " selected automata", selected));
    }
    automata.forEach(each -> scopes.add(new Scope(each.name(), List.of(each.name()))));
    return scopes;
  }

  Model of(Model model) {
    return names.isEmpty() ? model : model.only(names);
  }
}
