package lockstep.app.ide.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Document;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;

/** What one panel asks of another. The one that takes it also shows its page. */
public sealed interface Request {
  /**
   * Runs events from the initial state in the simulator.
   *
   * @param automata the ones to simulate; empty for all
   * @param end by automaton, the state to end in where the model leaves a choice
   */
  record Simulate(List<String> events, List<String> automata, Map<String, String> end)
      implements Request {
    public Simulate(List<String> events, List<String> automata) {
      this(events, automata, Map.of());
    }
  }

  /** Goes to a line of the open trace in the debugger. */
  record ShowTraceLine(long line) implements Request {}

  /** Goes to a line of the model's text. */
  record ShowText(int line) implements Request {}

  record OpenExample(Bundled shelf, Bundled.Example example) implements Request {}

  record OpenTaskSet(Source source) implements Request {}

  record OpenLesson(Source source) implements Request {}

  /**
   * Shows a run from the initial state on the full screen.
   *
   * @param model the automata that run
   * @param shown the ones to draw
   */
  record Present(Model model, List<String> events, List<String> shown) implements Request {}

  /** Opens a model in place of this one, after asking about unsaved work, and then goes on. */
  record OpenModel(Supplier<Document> document, Runnable then) implements Request {
    /** A new model with one empty specification, ready to be drawn. */
    public static OpenModel blank(Workspace workspace) {
      Automaton first = Automaton.of("spec", Automaton.Kind.SPECIFICATION, List.of(), List.of());
      return new OpenModel(
          () -> Document.untitled("untitled", Model.of(List.of(), List.of(first))),
          () -> workspace.show(Page.EDIT));
    }
  }

  /** Opens a file of any kind, as if it had been dropped on the window. */
  record OpenFile(Path file) implements Request {}
}
