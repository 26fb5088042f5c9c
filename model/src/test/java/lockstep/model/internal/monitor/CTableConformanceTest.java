package lockstep.model.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.Gcc;
import lockstep.model.testing.SharedData;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(SharedData.TAG)
class CTableConformanceTest {
  /** Reads event names, and prints each one's verdict. A refused event changes nothing. */
  private static final String WALKER =
      """
      #include "table.h"
      #include <stdio.h>
      #include <string.h>

      int main(void)
      {
        char word[100];
        unsigned at = aut.initial_state;

        while (scanf("%99s", word) == 1) {
          unsigned column = 0;

          while (strcmp(word, aut.event_names[column]))
            column++;
          if (aut.function[at][column] == INVALID_STATE) {
            puts("refused");
          } else {
            at = aut.function[at][column];
            puts(aut.final_states[at] ? "marked" : "unmarked");
          }
        }
      }
      """;

  @TempDir Path folder;

  private static Model kernelModel(String file) {
    return ModelFiles.read(Source.of(SharedData.path("kernel-dot/" + file))).model();
  }

  @Test
  void theKernelsModelsGiveTheTablesOfItsHeaders() {
    List<Map<String, String>> rows =
        SharedData.rows("kernel-dot/expected.tsv").stream()
            .filter(row -> !row.get("class").equals("invalid"))
            .toList();
    assertThat(rows).hasSize(17);
    for (Map<String, String> row : rows) {
      TransitionTable table = TransitionTable.of(kernelModel(row.get("file")), Progress.NONE);
      String text = CTable.declarations(table, "m", name -> false).replaceAll("_m\\b|\\s|= 0", "");
      Set<String> marked = Set.of(row.get("marked").split(",", -1));
      assertThat(text)
          .as(row.get("file"))
          .contains("enumstates{" + row.get("states") + ",state_max}")
          .contains("enumevents{" + row.get("events") + ",event_max}")
          .contains(
              "{{" + row.get("table").replace("-", "INVALID_STATE").replace(";", "},{") + "},}")
          .contains(".initial_state=" + row.get("initial") + ",")
          .contains(
              Arrays.stream(row.get("states").split(",", -1))
                  .map(state -> marked.contains(state) ? "1" : "0")
                  .collect(Collectors.joining(",", ".final_states={", "}")));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"models/sched/sts.dot", "models/sched/nrp.dot", "washer-dryer", "preempt-rt"})
  void compiledTablesAgreeWithTheSimulatorOnRandomTraces(String name) throws Exception {
    Model model = name.endsWith(".dot") ? kernelModel(name) : TestModels.bundled(name);
    Files.writeString(folder.resolve("table.h"), CTable.export(model, Progress.NONE).text());
    Files.writeString(folder.resolve("main.c"), WALKER);
    Tables tables = Tables.of(model);
    var random = new SplittableRandom(1);
    int[] state = tables.initialStates().get(0);
    var trace = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 50_000; i++) {
      int event = random.nextInt(tables.eventCount());
      trace.append(tables.eventName(event)).append('\n');
      List<int[]> next = tables.successors(state, event);
      state = next.isEmpty() ? state : next.get(0);
      expected.add(next.isEmpty() ? "refused" : tables.isMarked(state) ? "marked" : "unmarked");
    }
    assertThat(expected).contains("refused", "unmarked");
    assertThat(Gcc.buildAndRun(folder, trace.toString())).isEqualTo(expected);
  }
}
