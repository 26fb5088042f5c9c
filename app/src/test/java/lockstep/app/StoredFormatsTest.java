package lockstep.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lockstep.app.bundled.Bundled;
import lockstep.app.document.Recovery;
import lockstep.app.document.Settings;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Point;
import lockstep.model.internal.automata.Route;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.lesson.Lesson;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.step.RunFile;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;

/** What a release has stored, every later one must open. Add files and tests here; change none. */
class StoredFormatsTest {
  private static final Path STORED =
      Path.of(System.getProperty("lockstep.project"), "app/src/test/resources/stored");

  @Test
  void model() {
    LksDocument document = LksDocument.read(Source.of(STORED.resolve("model-1.lks")));
    Model model = document.model();
    assertThat(document.warnings()).isEmpty();
    assertThat(model.note()).isEqualTo("Every statement of version 1, in one file.");
    assertThat(model.events())
        .containsExactly(
            Event.named("tick"),
            new Event("open", true, "Moves the door"),
            new Event("close", true, "Moves the door"),
            new Event("fire alarm", false, ""));
    assertThat(model.automata())
        .extracting(Automaton::name, Automaton::kind, Automaton::enabled, Automaton::defects)
        .containsExactly(
            tuple("clock", Automaton.Kind.SPECIFICATION, true, List.of()),
            tuple("door", Automaton.Kind.GENERATOR, true, List.of()),
            tuple("spare", Automaton.Kind.SUPERVISOR, false, List.of("no initial state")));
    Automaton door = model.automatonNamed("door");
    assertThat(door.note()).isEqualTo("It opens and closes.");
    assertThat(model.labels().events(door.extraLabels())).containsExactly("open", "close");
    assertThat(door.states())
        .containsExactly(
            new State("shut", true, true, false, Condition.ALWAYS, new Point(0, 0)),
            new State(
                "ajar",
                false,
                false,
                false,
                Condition.allOf(new Comparison("clk", Comparison.Operator.LESS, "limit")),
                new Point(200, -10)),
            State.named("broken").withForbidden(true));
    assertThat(door.edges().get(0))
        .isEqualTo(
            Edge.of("shut", "ajar", "open")
                .withResets(List.of("clk"))
                .withRoute(
                    new Route(
                        List.of(new Point(60, -40), new Point(140, -40)), new Point(0, -12))));
    assertThat(door.edges().get(1).guard()).hasToString("clk > 1ms && clk < 2s || clk == 0");
    assertThat(door.edges().get(1).caption()).isEqualTo("gently");
    assertThat(door.edges().get(3).route().via()).containsExactly(new Point(200, 70));
    assertThat(model.binding())
        .isEqualTo(
            new Binding(
                Binding.Instances.PER_TASK,
                "",
                List.of(new Binding.Parameter("limit", "5s")),
                List.of(
                    new Binding.Rule(
                        "door:moved",
                        false,
                        Condition.allOf(new Comparison("angle", Comparison.Operator.GREATER, "0")),
                        "open",
                        "pid",
                        Binding.Start.START_RUN),
                    new Binding.Rule(
                        "door:moved", true, Condition.ALWAYS, "close", "", Binding.Start.START))));
  }

  @Test
  void settingsAndAutosave() {
    var settings = new Settings(STORED);
    assertThat(settings.flag("theme.dark", false)).isTrue();
    assertThat(settings.number("window.width", 0)).isEqualTo(1200);
    Model recovered = Recovery.ofModels(STORED).orphans().get(0).restore().current().model();
    assertThat(recovered.events()).containsExactly(Event.named("é"));
    assertThat(recovered.automaton("kept")).isPresent();
    assertThat(Recovery.ofTaskTables(STORED).orphans().get(0).text()).contains("kept,1,4");
  }

  @Test
  void lesson() {
    var examples =
        new Lesson.Examples(
            name -> Bundled.MODELS.find(name).map(Bundled.Example::source),
            name -> Optional.empty());
    Lesson lesson = Lesson.read(Source.of(STORED.resolve("lesson-1.md")), examples);
    assertThat(lesson.title()).isEqualTo("A stored lesson");
    assertThat(lesson.slides()).hasSize(2);
  }

  @Test
  void taskTable() {
    TaskSet set = TaskSets.read(Source.of(STORED.resolve("tasks-1.csv")), Overrides.NONE);
    assertThat(set.warnings()).isEmpty();
    assertThat(set.processors()).extracting(each -> each.name()).containsExactly("A");
    assertThat(set.tasks())
        .extracting(Task::name, Task::wcet, Task::deadline)
        .containsExactly(tuple("fast", 1L, 4L), tuple("slow", 2L, 10L));
  }

  @Test
  void savedRun() {
    assertThat(
            RunFile.read(
                TraceSource.of(STORED.resolve("run-1.txt")),
                Tables.of(TestModels.bundled("wip")),
                Progress.NONE))
        .containsExactly("preempt_disable", "sched_waking");
  }
}
