package lockstep.app.ide.editor.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import lockstep.app.diagram.Highlights.Flag;
import lockstep.app.diagram.Part;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.Finding;
import lockstep.model.internal.edit.Use;

/** Which findings belong to which parts of one automaton's drawing. */
public final class FindingMarks {
  private FindingMarks() {}

  /** The gravest finding of each part that has any. */
  public static Map<Part, Finding> of(Model model, Automaton automaton, List<Finding> findings) {
    Map<Part, Finding> marks = new HashMap<>();
    for (Finding finding : findings) {
      parts(model, automaton, finding)
          .forEach(
              part ->
                  marks.merge(
                      part,
                      finding,
                      BinaryOperator.minBy(Comparator.comparing(Finding::severity))));
    }
    return marks;
  }

  static Flag flag(Finding finding) {
    return finding.severity() == Finding.Severity.ERROR ? Flag.ERROR : Flag.WARNING;
  }

  private static List<Part> parts(Model model, Automaton automaton, Finding finding) {
    boolean own = automaton.name().equals(finding.automaton());
    String state =
        finding.kind().isBlocking()
            ? finding.end().get(automaton.name())
            : own ? finding.state() : null;
    List<Part> parts = new ArrayList<>();
    if (state != null) {
      parts.add(new Part.OfState(state));
    }
    boolean aboutEdges =
        finding.kind() == Finding.Kind.DEAD_EVENT
            || (own && finding.kind() == Finding.Kind.NONDETERMINISM);
    if (aboutEdges && finding.event() != null) {
      Use.edges(model, automaton, finding.event()).stream()
          .filter(index -> state == null || automaton.edges().get(index).from().equals(state))
          .forEach(index -> parts.add(new Part.OfEdge(index)));
    }
    return parts;
  }
}
