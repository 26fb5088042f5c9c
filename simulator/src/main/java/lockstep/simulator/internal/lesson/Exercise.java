package lockstep.simulator.internal.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.CheckOptions;
import lockstep.model.internal.check.Difference;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * An automaton for the student to draw. Any drawing is right that makes the model behave as the
 * reference does, whatever its states are called and however many automata it takes.
 *
 * @param automaton the one that is left blank
 */
public record Exercise(Model reference, String automaton) implements Activity {

  /**
   * How a drawing compares with the reference.
   *
   * @param trace a shortest one on which they differ; may be empty
   */
  public record Feedback(Kind kind, List<String> trace) {
    /** The first way in which they differ. */
    public enum Kind {
      SOLVED("Solved. Your model allows exactly what it should."),
      NO_INITIAL_STATE("Every automaton needs an initial state. Add one, and check again."),
      TOO_LOOSE("Your model allows this trace, but should refuse its last event."),
      TOO_STRICT("Your model refuses the last event of this trace, but should allow it."),
      MARKS_TOO_MUCH("The traces are right, but this one should not end in a marked state."),
      MARKS_TOO_LITTLE("The traces are right, but this one should end in a marked state.");

      private final String message;

      Kind(String message) {
        this.message = message;
      }
    }

    public String message() {
      if (trace.isEmpty() && (kind == Kind.MARKS_TOO_MUCH || kind == Kind.MARKS_TOO_LITTLE)) {
        return "The traces are right, but the initial state should "
            + (kind == Kind.MARKS_TOO_MUCH ? "not be marked." : "be marked.");
      }
      return kind.message;
    }
  }

  /** What the student starts from: the given automata, a blank one, and the events of them all. */
  public Model starter() {
    Labels labels = reference.labels();
    List<Automaton> running = reference.enabledAutomata();
    Set<String> used =
        running.stream()
            .flatMap(each -> labels.alphabet(each).stream())
            .collect(Collectors.toSet());
    return new Model(
        "",
        reference.events().stream().filter(event -> used.contains(event.name())).toList(),
        reference.groups().stream()
            .filter(group -> used.containsAll(labels.events(List.of(group.name()))))
            .toList(),
        running.stream()
            .map(
                each ->
                    each.name().equals(automaton)
                        ? Automaton.of(automaton, each.kind(), List.of(), List.of())
                        : each)
            .toList(),
        null);
  }

  /** Throws {@link LimitException} if the models are too large to compare. */
  public Feedback check(Model attempt, Progress progress) {
    if (attempt.enabledAutomata().stream()
        .anyMatch(each -> each.states().stream().noneMatch(State::initial))) {
      return new Feedback(Feedback.Kind.NO_INITIAL_STATE, List.of());
    }
    Difference difference = Difference.between(attempt, reference, CheckOptions.DEFAULT, progress);
    return shorter(
            Feedback.Kind.TOO_LOOSE,
            difference.onlyInA(),
            Feedback.Kind.TOO_STRICT,
            difference.onlyInB())
        .or(
            () ->
                shorter(
                    Feedback.Kind.MARKS_TOO_MUCH,
                    difference.markedOnlyInA(),
                    Feedback.Kind.MARKS_TOO_LITTLE,
                    difference.markedOnlyInB()))
        .orElse(new Feedback(Feedback.Kind.SOLVED, List.of()));
  }

  private static Optional<Feedback> shorter(
      Feedback.Kind oneKind,
      @Nullable List<String> one,
      Feedback.Kind otherKind,
      @Nullable List<String> other) {
    if (one != null && (other == null || one.size() <= other.size())) {
      return Optional.of(new Feedback(oneKind, one));
    }
    return Optional.ofNullable(other).map(trace -> new Feedback(otherKind, trace));
  }
}
