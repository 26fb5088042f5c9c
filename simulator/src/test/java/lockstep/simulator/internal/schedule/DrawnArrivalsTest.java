package lockstep.simulator.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnArrivalsTest {
  @TempDir Path folder;

  /** The automaton's lines are parted by semicolons. */
  private TaskSet set(String automaton, String table) {
    AtomicFiles.write(
        folder.resolve("p.lks"),
        "lockstep 1\nevent release\nevent other\ngenerator p\n  "
            + automaton.replace(";", "\n ")
            + "\n");
    AtomicFiles.write(folder.resolve("t.csv"), table);
    return TaskSets.read(Source.of(folder.resolve("t.csv")), Overrides.NONE);
  }

  private static List<OptionalLong> figures(TaskSet set) {
    return Analysis.of(set, Progress.NONE).responses().stream().map(Response::wcrt).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          periodic,0,,  | state a initial invariant c <= 0; state b invariant c <= 9; a -> b: release; b -> b: release if c >= 9 reset c
          periodic,3,,  | state a initial invariant c <= 3; state b invariant c < 10; a -> b: release if c == 3; b -> a: other if c > 8 reset c
          sporadic,9,,  | state a initial; a -> a: release if c >= 9 reset c
          burst,9,2,1   | state a initial; state b invariant c <= 1; a -> b: release if c >= 9 reset c; b -> a: release if c == 1
          """)
  void aDrawingOfABuiltInPatternGivesItsFigures(String builtIn, String automaton) {
    for (String policy : List.of("fp", "edf", "np-fp", "fifo")) {
      for (int jitter : new int[] {0, 2}) {
        String table =
            "name,policy,wcet,period,jitter,type,offset,burst,burst_period,arrivals\n"
                + ("A," + policy + ",2,9," + jitter + ",%s,%s\nB,,3,18,0,,5\nC,,4,18,1,,6\n");
        assertThat(figures(set(automaton, table.replace("%s,%s", ",,,,p.lks#p"))))
            .allMatch(OptionalLong::isPresent)
            .isEqualTo(figures(set(automaton, table.replace("%s,%s", builtIn + ","))));
      }
    }
  }

  @Test
  void aStateWithNoInvariantNeedNotBeLeft() {
    // If the release had to come, it would keep L from starting before H and blocking it.
    String table =
        "name,policy,wcet,period,offset,arrivals\nH,np-fp,1,20,1,\nP,,1,20,,p.lks\nL,,5,20,,\n";
    String loop = "; b -> b: release if c == 20 reset c";
    String start = "; state b invariant c <= 20; a -> b: release if c == 0" + loop;
    assertThat(figures(set("state a initial invariant c <= 0" + start, table)).get(0)).hasValue(1);
    assertThat(figures(set("state a initial" + start, table)).get(0)).hasValue(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state a initial; a -> a: release reset c | in no time
          state a initial; a -> a: release if c > 3 | never resets
          state a initial invariant c < 3; a -> a: release if c > 3 reset c | stuck in a
          state a initial; a -> a: release if c > 3 && d > 1 reset c | one clock
          state a; a -> a: release if c > 3 reset c | initial state
          state a initial; a -> a: release if c != 3 reset c | cannot use !=
          state a initial; a -> a: release if c > limit reset c | not a number
          """)
  void aPatternThatCannotBeAnalysedIsRefused(String automaton, String reason) {
    assertThatThrownBy(() -> set(automaton, "name,wcet,deadline,arrivals\nA,1,5,p.lks\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t.csv:2")
        .hasMessageContaining(reason);
  }
}
