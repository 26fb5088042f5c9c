package lockstep.simulator.internal.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.lesson.Exercise.Feedback;
import lockstep.simulator.internal.lesson.Exercise.Feedback.Kind;
import org.junit.jupiter.api.Test;

class ExerciseTest {
  private static final String GIVEN =
      """
      events on, off, use
      generator lamp
        state dark initial marked
        state lit
        dark -> lit: on
        lit -> dark: off
      generator reader
        state here initial marked
        here -> here: use
      spec rule
      """;
  private static final String STATES = "state a initial marked;state b;";
  private static final Exercise EXERCISE =
      new Exercise(drawn(STATES + "a -> b: on;b -> b: use;b -> a: off"), "rule");

  @Test
  void theStarterKeepsTheGivenAutomataAndNothingOfTheAnswer() {
    assertThat(EXERCISE.starter()).isEqualTo(drawn(""));
    assertThat(EXERCISE.check(EXERCISE.starter(), Progress.NONE).kind())
        .isEqualTo(Kind.NO_INITIAL_STATE);
  }

  @Test
  void anyDrawingWithTheSameEffectIsRight() {
    assertThat(
            check("state x initial marked;state y marked;x -> y: on;y -> y: use, on;y -> x: off"))
        .isEqualTo(new Feedback(Kind.SOLVED, List.of()));
  }

  @Test
  void feedbackIsTheShortestDifferenceInEitherDirection() {
    assertThat(check(STATES + "a -> b: on;a -> a: use;b -> a: off"))
        .isEqualTo(new Feedback(Kind.TOO_LOOSE, List.of("use")));
    assertThat(check(STATES + "a -> b: on;b -> b: off;b -> a: use"))
        .extracting(feedback -> feedback.trace().size())
        .isEqualTo(3);
    assertThat(check(STATES + "a -> b: on;b -> a: off;alphabet use"))
        .isEqualTo(new Feedback(Kind.TOO_STRICT, List.of("on", "use")));
  }

  @Test
  void markingCountsOnceTheTracesAreRight() {
    assertThat(check("state a initial;state b;a -> b: on;b -> b: use;b -> a: off").message())
        .isEqualTo("The traces are right, but the initial state should be marked.");
  }

  private static Feedback check(String drawing) {
    return EXERCISE.check(drawn(drawing), Progress.NONE);
  }

  private static Model drawn(String statements) {
    return TestModels.lks(GIVEN + statements.replace(';', '\n').indent(2));
  }
}
