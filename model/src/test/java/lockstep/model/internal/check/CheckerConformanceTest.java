package lockstep.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Holds the checker to the figures that independent checkers gave for real files. */
@Tag(SharedData.TAG)
class CheckerConformanceTest {
  /** Larger products are left to the symbolic engine, to keep the suite short. */
  private static final BigInteger ENUMERATED = BigInteger.valueOf(3_500_000);

  private static Tables read(String file) {
    return Tables.of(ModelFiles.read(Source.of(SharedData.path(file))).model());
  }

  private static CheckReport check(Tables tables, Engine engine) {
    return Checker.check(tables, CheckOptions.DEFAULT.withEngine(engine), Progress.NONE);
  }

  private static Stream<DynamicTest> tests(
      String table, String needed, int count, Consumer<Map<String, String>> test) {
    List<Map<String, String>> rows =
        SharedData.rows(table).stream().filter(row -> !"-".equals(row.get(needed))).toList();
    assertThat(rows).hasSize(count);
    return rows.stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file"), () -> test.accept(row)));
  }

  @TestFactory
  Stream<DynamicTest> supremicaModules() {
    return tests("supremica/expected.tsv", "states", 45, CheckerConformanceTest::checkModule);
  }

  private static void checkModule(Map<String, String> row) {
    Tables tables = read("supremica/" + row.get("file"));

    CheckReport report = check(tables, Engine.SYMBOLIC);

    assertThat(row)
        .containsEntry("automata", "" + report.automata())
        .containsEntry("events", "" + report.events())
        .containsEntry("states", "" + report.states())
        .containsEntry("transitions", "" + report.transitions())
        .containsEntry("nonblocking", yesOrNo(report.nonblocking()))
        .containsEntry("controllable", yesOrNo(report.controllable()))
        .containsEntry("counterexample_length", shortest(report, "blocking"))
        .containsEntry("uncontrollable_trace_length", shortest(report, "uncontrollable"));
    BigInteger loops =
        check(withLoopsDoubled(tables.model()), Engine.SYMBOLIC)
            .transitions()
            .subtract(report.transitions());
    assertThat(row)
        .containsEntry("transitions_without_selfloops", "" + report.transitions().subtract(loops));
    if (report.states().compareTo(ENUMERATED) <= 0) {
      assertThat(check(tables, Engine.EXPLICIT)).isEqualTo(report);
    }
  }

  /**
   * Gives each event a twin that is possible just where the event is a self-loop of the product.
   */
  private static Tables withLoopsDoubled(Model model) {
    Labels labels = model.labels();
    UnaryOperator<List<String>> twins =
        names -> labels.events(names).stream().map(name -> name + "'").toList();
    List<Event> events = new ArrayList<>(model.events());
    model.events().forEach(event -> events.add(Event.named(event.name() + "'")));
    List<Automaton> automata = new ArrayList<>();
    for (Automaton automaton : model.automata()) {
      List<Edge> edges = new ArrayList<>(automaton.edges());
      automaton.edges().stream()
          .filter(Edge::isLoop)
          .forEach(loop -> edges.add(loop.withLabels(twins.apply(loop.labels()))));
      List<String> alphabet = new ArrayList<>(automaton.labels());
      alphabet.addAll(twins.apply(alphabet));
      automata.add(automaton.withGraph(automaton.states(), edges).withExtraLabels(alphabet));
    }
    return Tables.of(model.withEvents(events).withAutomata(automata));
  }

  @TestFactory
  Stream<DynamicTest> faudesGenerators() {
    return tests(
        "supremica/faudes/expected.tsv",
        "reachable",
        12,
        row -> {
          CheckReport report = check(read("supremica/faudes/" + row.get("file")), Engine.AUTO);
          assertThat(row)
              .containsEntry("events", "" + report.events())
              .containsEntry("reachable", "" + report.states())
              .containsEntry("deterministic", yesOrNo(report.deterministic()))
              .containsEntry("nonblocking", yesOrNo(report.nonblocking()));
        });
  }

  @TestFactory
  Stream<DynamicTest> kernelMonitors() {
    return tests(
        "kernel-dot/expected.tsv",
        "n_states",
        17,
        row -> {
          CheckReport report = check(read("kernel-dot/" + row.get("file")), Engine.AUTO);
          assertThat(row)
              .containsEntry("n_states", "" + report.states())
              .containsEntry("n_events", "" + report.events())
              .containsEntry("n_transitions", "" + report.transitions())
              .containsEntry("class", report.notes().isEmpty() ? "da" : "ha");
        });
  }

  private static String yesOrNo(boolean verdict) {
    return verdict ? "yes" : "no";
  }

  private static String shortest(CheckReport report, String kind) {
    return report.findings().stream()
        .filter(finding -> finding.kind().id().equals(kind))
        .map(finding -> "" + Objects.requireNonNull(finding.trace()).size())
        .findFirst()
        .orElse("-");
  }
}
