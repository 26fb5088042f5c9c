package lockstep.model.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Checker;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(SharedData.TAG)
class RealFilesConformanceTest {
  static List<Map<String, String>> modules() {
    return SharedData.rows("supremica/expected.tsv");
  }

  static List<Map<String, String>> generators() {
    return SharedData.rows("supremica/faudes/expected.tsv");
  }

  private static Model read(String file) {
    return ModelFiles.read(Source.of(SharedData.path("supremica/" + file))).model();
  }

  @Test
  void noFileIsLeftOut() {
    assertThat(modules()).hasSize(57);
    assertThat(generators()).hasSize(12);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleOpensAndSurvivesEveryFormat(Map<String, String> row) {
    Model model = read(row.get("file"));

    if (!row.get("automata").equals("-")) {
      assertThat(model.automata()).hasSize(Integer.parseInt(row.get("automata")));
      assertThat(model.events()).hasSize(Integer.parseInt(row.get("events")));
    }
    assertThat(model.automata().stream().anyMatch(each -> !each.defects().isEmpty()))
        .isEqualTo(row.get("note").startsWith("defective"));
    assertRoundTrips(model);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aGeneratorHasItsFiguresAndSurvivesEveryFormat(Map<String, String> row) {
    Model model = read("faudes/" + row.get("file"));
    Automaton generator = model.automata().get(0);
    CheckReport report = Checker.check(model);

    assertThat(row)
        .containsEntry("states", "" + generator.states().size())
        .containsEntry("events", "" + model.events().size())
        .containsEntry(
            "controllable_events", "" + model.events().stream().filter(Event::controllable).count())
        .containsEntry("transitions", "" + Essence.of(model).get(0).transitions().size())
        .containsEntry("initial", "" + generator.states().stream().filter(State::initial).count())
        .containsEntry("marked", "" + generator.states().stream().filter(State::marked).count())
        .containsEntry("reachable", "" + report.states())
        .containsEntry("deterministic", Tables.of(model).isDeterministic() ? "yes" : "no")
        .containsEntry("nonblocking", report.nonblocking() ? "yes" : "no");
    assertRoundTrips(model);
  }

  private static void assertRoundTrips(Model model) {
    assertThat(Essence.after("lks", model)).isEqualTo(model);
    Model module = Essence.after("wmod", model);
    assertThat(Essence.of(module)).isEqualTo(Essence.of(model));
    assertThat(Essence.layout(module)).isEqualTo(Essence.layout(model));
    assertThat(module.events())
        .map(Event::controllable)
        .isEqualTo(model.events().stream().map(Event::controllable).toList());
    assertThat(Essence.of(Essence.after("gen", model))).isEqualTo(Essence.of(model));
  }
}
