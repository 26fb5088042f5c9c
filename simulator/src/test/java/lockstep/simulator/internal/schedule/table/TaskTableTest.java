package lockstep.simulator.internal.schedule.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.tasks.Task;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskTableTest {
  /** A slash ends a line. */
  private static Source source(String text) {
    return Source.ofText("t.csv", text.replace("/", "\r\n"));
  }

  private static TaskSet read(String text) {
    return TaskSets.read(source(text), Overrides.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,wcet,period/A,1.5,2000",
        "P,C,Task/2e3,1.50,A/,,/",
        "sep=;/Name;WCET;Period/A;1,5;2.000",
        "My tasks,,//name\twcet (ms)\tperiod [ms]/A\t1.5\t2 000",
        "\"name\", \"wcet\", \"period\",/# a remark/\u00a0A , \"1.5\", \"2,000\",",
        "name,wcet,period,priority/A,１．５,２０００,１",
        "name,wcet,period/A,1.5 ms,2s"
      })
  void spreadsheetsFormsMeanTheSame(String text) {
    TaskSet set = read(text);
    Task task = set.tasks().get(0);
    assertThat(
            List.of(
                task.name(), set.scale().format(task.wcet()), set.scale().format(task.deadline())))
        .containsExactly("A", "1.5", "2000");
    assertThat(set.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "cabin, Cabin., 1",
    "cabin, ｃａｂｉｎ, 1",
    "CPU 1, cpu_1, 1",
    "1, 1.0, 1",
    "1-12, 1.12, 1",
    "1-12, 11-2, 2",
    "1, 10, 2",
    "cabin, wheel, 2"
  })
  void aProcessorIsOneHoweverItsNameIsTyped(String first, String second, int processors) {
    TaskSet set = read("name,wcet,period,cpu/A,1,4," + first + "/B,1,4," + second);
    assertThat(set.processors()).hasSize(processors);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,1,2 | t.csv:1 | no row of headings
          name,wcet,period | t.csv | no tasks
          name,period/A,2 | t.csv | wcet is missing
          name,wcet,C,period/A,1,1,2 | t.csv | two columns
          name,wcet,period,dedline/A,1,4,2 | t.csv | did you mean 'deadline'
          name,wcet,period//A,x,4 | t.csv:3 | not a number
          name,wcet,period/A,-1,4 | t.csv:2 | negative
          name,wcet,period/A,0,4 | t.csv:2 | more than 0
          name,wcet,period/A,1,5,4 | t.csv:2 | more cells
          name,wcet,period/A,1,4/A,1,4 | t.csv:3 | two tasks
          name,wcet,period/A,1,4/"B,1,4 | t.csv:3 | quoted cell
          name,wcet,period/A,1, | t.csv:2 | needs a period
          name,wcet,period/A,1,1e30 | t.csv:2 | 10^12
          name;wcet;period/A;1;1.500 | t.csv:2 | write 1500 or 1.5000
          name,wcet,period,offset/A,1us,4ms,2 | t.csv:2 | needs a unit
          name,bcet,wcet,period/A,3,2,9 | t.csv:2 | more than its wcet
          name,wcet,period,source/A,1,4,B/B,1,4,A | t.csv:2 | A -> B -> A
          name,wcet,period,source/A,1,4,Z | t.csv:2 | no task
          name,wcet,period,policy/A,1,4,rm/B,1,4,edf | t.csv:3 | already has RM
          name,wcet,period,policy/A,1,4,llf | t.csv:2 | must be fp
          name,wcet,period,cpu/A,1,4,1/B,1,4, | t.csv:3 | no cpu
          name,wcet,period,burst,burst_period/A,1,4,3,10 | t.csv:2 | overlap
          name,wcet,deadline,arrivals/A,1,4,none.lks | t.csv:2 | none.lks
          """)
  void badInputIsRefusedWithItsPlace(String text, String place, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void whatHasNoEffectIsNamed() {
    assertThat(
            read("name,wcet,period,source,offset,owner/A,1,4,Environment,0,me/B,1,,a,1,")
                .warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("'owner'"),
            second -> assertThat(second).contains("t.csv:3", "offset has no effect"));
  }

  @Test
  void aTaskWithASourceInheritsItsPeriodAsDeadline() {
    assertThat(read("name,wcet,period,deadline,source/A,1,9,4,/B,1,,,A").task(1).deadline())
        .isEqualTo(9);
  }

  @Test
  void savingKeepsEverythingAndWritesNoFormula(@TempDir Path folder) {
    TaskTable table =
        TaskCsv.read(source("Title/name;wcet;period;note/=größe;1,5;4;\"a;\"\"b\"\"\""));
    AtomicFiles.write(folder.resolve("t.csv"), TaskCsv.write(table));
    assertThat(TaskCsv.write(table)).contains("'=größe");
    assertThat(TaskCsv.read(Source.of(folder.resolve("t.csv")))).isEqualTo(table);
  }

  @Test
  void pastedCellsAddRowsButNoColumns() {
    TaskTable table = TaskCsv.read(source("name,wcet,period/A,1,4"));
    assertThat(TaskCsv.write(table.pasting(0, 1, "2\t5\n3\t6\n")))
        .isEqualToNormalizingNewlines("name,wcet,period\nA,2,5\n\"\",3,6\n");
    assertThatThrownBy(() -> table.pasting(0, 2, "2\t5")).hasMessageContaining("do not fit");
  }
}
