package lockstep.app.ide.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockstep.app.bundled.Bundled;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.lesson.Diagnosis;
import lockstep.simulator.internal.lesson.Exercise;
import lockstep.simulator.internal.lesson.Lesson;
import lockstep.simulator.internal.lesson.Slide;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;

/** Reading a lesson runs it, and fails at the first event or claim that does not hold. */
class BundledLessonsTest {
  private static final List<Lesson> LESSONS =
      Bundled.LESSONS.examples().stream()
          .map(example -> Lesson.read(example.source(), TeachMode.EXAMPLES))
          .toList();

  @Test
  void everyLessonRunsAndEveryStepFitsOnASlide() {
    assertThat(LESSONS).hasSize(7);
    assertThat(slides())
        .allSatisfy(
            slide -> {
              assertThat(slide.text()).as(slide.title()).hasSizeBetween(40, 420);
              assertThat(slide.beats()).allMatch(beat -> beat.setting().shown().size() <= 6);
            });
  }

  @Test
  void everyExerciseCanBeSolvedButNotByForbiddingNothing() {
    List<Exercise> exercises = activities(Exercise.class);
    assertThat(exercises).hasSize(7);
    for (Exercise exercise : exercises) {
      String name = exercise.automaton();
      Automaton answer = exercise.reference().automaton(name).orElseThrow();
      State only = State.named("any").withInitial(true).withMarked(true);
      Automaton lax = answer.withGraph(List.of(only), List.of());
      assertThat(exercise.check(exercise.starter().replacing(name, answer), Progress.NONE).kind())
          .isEqualTo(Exercise.Feedback.Kind.SOLVED);
      assertThat(exercise.check(exercise.starter().replacing(name, lax), Progress.NONE).trace())
          .isNotEmpty();
    }
  }

  @Test
  void everyTraceToDiagnoseHoldsWhatItsLessonSays() {
    Map<String, Long> violations = new HashMap<>();
    for (Diagnosis each : activities(Diagnosis.class)) {
      ReplayOptions options =
          each.pid().isPresent()
              ? ReplayOptions.DEFAULT.withPid(each.pid().getAsInt())
              : ReplayOptions.DEFAULT;
      ReplayResult result =
          Replay.run(ModelFiles.read(each.model()).model(), TraceSource.of(each.trace()), options);
      assertThat(result.steps()).isPositive();
      violations.put(each.trace().baseName(), result.violationCount());
    }
    assertThat(violations)
        .isEqualTo(
            Map.of(
                "cyclictest-wakeup", 0L,
                "schedule-in-vain", 0L,
                "missing-preempt-disable", 1L,
                "wip-violation", 1L,
                "mutex-in-irq", 1L));
  }

  @Test
  void theManualsLessonRuns() {
    String manual =
        Source.of(Path.of(System.getProperty("lockstep.project"), "docs/teach.md")).text();
    String example = manual.split("````(markdown)?")[1];
    assertThat(Lesson.read(Source.ofText("door.md", example), TeachMode.EXAMPLES).slides())
        .hasSize(3);
  }

  private static List<Slide> slides() {
    return LESSONS.stream().flatMap(lesson -> lesson.slides().stream()).toList();
  }

  private static <T> List<T> activities(Class<T> kind) {
    return slides().stream().map(Slide::activity).filter(kind::isInstance).map(kind::cast).toList();
  }
}
