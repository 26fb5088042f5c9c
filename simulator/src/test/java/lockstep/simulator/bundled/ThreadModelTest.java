package lockstep.simulator.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of the thread models, against what the papers say of it. */
class ThreadModelTest {
  /** States, events and transitions in Table 4 of the paper: G01 to G12, then S01 to S33. */
  private static final List<String> TABLE_4 =
      List.of(
          """
          2/3/3 2/4/4 2/2/2 2/2/2 1/1/1 3/4/4 2/2/2 2/2/2 2/2/2 3/4/6 3/4/6 3/4/6
          2/5/6 3/10/18 2/4/4 2/6/6 2/4/4 2/20/20 3/10/14 2/8/8 3/6/6 2/3/4 3/5/8
          2/27/27 2/34/34 2/6/6 2/4/4 2/3/3 3/4/4 8/9/27 7/25/53 2/16/16 2/16/16 2/16/16
          3/10/19 3/10/20 2/15/17 3/6/6 2/11/11 4/11/22 4/7/16 5/6/10 3/5/12 3/5/11 3/8/16"""
              .split("\\s"));

  @Test
  void sizesAreThoseOfTable4ButWhereTheLaterPaperDrawsOthers() {
    Tables tables = Tables.of(ThreadModels.PAPER);
    assertThat(tables.eventCount()).isEqualTo(34);
    assertThat(tables.automata()).hasSameSizeAs(TABLE_4);
    Map<String, String> others = new HashMap<>();
    for (int a = 0; a < TABLE_4.size(); a++) {
      AutomatonTable table = tables.automaton(a);
      assertThat(table.isGenerator()).isEqualTo(a < 12);
      assertThat(table.name())
          .startsWith(a < 12 ? "G%02d_".formatted(a + 1) : "S%02d_".formatted(a - 11));
      int transitions =
          IntStream.range(0, table.stateCount()).map(s -> table.transitionEvents(s).length).sum();
      String size = table.stateCount() + "/" + table.alphabet().length + "/" + transitions;
      if (!size.equals(TABLE_4.get(a))) {
        others.put(ThreadModels.id(table.name()), size);
      }
    }
    assertThat(others).isEqualTo(Map.of("S10", "3/3/4", "S19", "7/25/54"));
  }

  @ParameterizedTest
  @CsvSource({
    "preempt-rt, 14814, 30702",
    "preempt-rt-6.12, 52534, 130923",
    "swa, 3, 9",
    "washer-dryer, 4, 6"
  })
  void checksWithoutAFinding(String name, int states, int transitions) {
    CheckReport report = Checker.check(TestModels.bundled(name));
    assertThat(report.findings()).isEmpty();
    assertThat(report.states()).isEqualTo(states);
    assertThat(report.transitions()).isEqualTo(transitions);
  }

  @ParameterizedTest
  @CsvSource({"G06 S17 S02 S07 S08 S12 S22, 18", "G06 S17 S02, 9", "S12 S22, 3"})
  void publishedPartsComposeToTheirKnownSizes(String ids, int states) {
    Model part = ThreadModels.only(ThreadModels.PAPER, ids.split(" "));
    assertThat(new NaiveProduct(part).reachable()).hasSize(states);
    assertThat(Checker.check(part).nonblocking()).isTrue();
  }

  @Test
  void everyAutomatonSaysWhereItComesFromAndIsLaidOut() {
    for (Model model : List.of(ThreadModels.PAPER, ThreadModels.TODAY)) {
      assertThat(model.automata())
          .allSatisfy(
              automaton -> {
                assertThat(automaton.note()).containsAnyOf("Published", "Reconstructed");
                assertThat(automaton.states()).allMatch(state -> state.position() != null);
              });
    }
  }

  @Test
  void todaysModelReplacesJustTheAutomataThatTheManualLists() {
    assertThat(ThreadModels.PAPER.automata())
        .filteredOn(automaton -> !ThreadModels.TODAY.automata().contains(automaton))
        .extracting(automaton -> ThreadModels.id(automaton.name()))
        .containsExactly(
            "G01 G10 G11 G12 S02 S09 S11 S18 S19 S24 S25 S28 S29 S30 S31 S33".split(" "));
  }
}
