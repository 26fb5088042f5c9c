package lockstep.app.ide.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lockstep.app.diagram.Diagram;
import lockstep.app.ide.workspace.Job;
import lockstep.app.ide.workspace.Tasks;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;

/** Lays out a model's diagrams in the background, and keeps those that an edit leaves alone. */
final class Diagrams {
  /**
   * Automata up to this size are laid out before they are asked for, so that stepping is smooth.
   */
  private static final int SMALL = 24;

  private final Tasks tasks;
  private final Runnable onReady;
  private final Map<Automaton, Diagram> ready = new HashMap<>();
  private final Set<Automaton> asked = new HashSet<>();
  private final List<Job> jobs = new ArrayList<>();
  private Model model = Model.EMPTY;

  Diagrams(Tasks tasks, Runnable onReady) {
    this.tasks = tasks;
    this.onReady = onReady;
  }

  void setModel(Model value) {
    boolean sameLabels =
        value.events().equals(model.events()) && value.groups().equals(model.groups());
    ready.keySet().retainAll(sameLabels ? Set.copyOf(value.automata()) : Set.of());
    jobs.forEach(Job::cancel);
    jobs.clear();
    asked.clear();
    asked.addAll(ready.keySet());
    model = value;
  }

  Optional<Diagram> of(Automaton automaton) {
    return Optional.ofNullable(ready.get(automaton));
  }

  /** Starts on those that are missing, and then on the model's small ones. */
  void prepare(List<Automaton> wanted) {
    List<Automaton> missing = wanted.stream().filter(Diagram::canDraw).filter(asked::add).toList();
    if (missing.isEmpty()) {
      return;
    }
    Model drawn = model;
    jobs.add(
        tasks.run(
            "Drawing the automata",
            progress ->
                missing.stream()
                    .takeWhile(unused -> !progress.isCancelled())
                    .map(each -> Diagram.of(drawn, each))
                    .toList(),
            diagrams -> {
              for (int i = 0; i < diagrams.size(); i++) {
                ready.put(missing.get(i), diagrams.get(i));
              }
              onReady.run();
              prepare(
                  drawn.enabledAutomata().stream()
                      .filter(each -> each.states().size() <= SMALL)
                      .toList());
            }));
  }
}
