package lockstep.simulator.internal.mend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.step.RunFile;
import lockstep.simulator.internal.trace.TraceSource;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MendTest {
  private static List<Violation> violations(Model model, List<String> events) {
    return Replay.run(
            model,
            TraceSource.of(Source.ofText("run", RunFile.text(events))),
            ReplayOptions.DEFAULT)
        .violations();
  }

  @Property(seed = "1", tries = 150)
  void theMendedModelAllowsTheEventAndAllThatItDidBefore(@ForAll long seed) {
    Model model = RandomModels.deterministic(seed);
    var naive = new NaiveProduct(model);
    List<String> known =
        naive.events().stream()
            .filter(
                event -> naive.automata().stream().anyMatch(each -> naive.inAlphabet(each, event)))
            .toList();
    var random = new Random(seed);
    List<String> trace = new ArrayList<>();
    while (!known.isEmpty() && trace.size() < 20 && !naive.run(trace).isEmpty()) {
      trace.add(known.get(random.nextInt(known.size())));
    }
    if (naive.run(trace).isEmpty()) {
      Model mended =
          Mend.propose(model, violations(model, trace).get(0)).orElseThrow().applyTo(model);
      assertThat(new NaiveProduct(mended).run(trace)).hasSize(1);
      assertThat(new NaiveProduct(mended).reachable().keySet())
          .containsAll(naive.reachable().keySet());
      assertThat(Tables.of(mended).isDeterministic()).isTrue();
    }
  }

  @Test
  void anEventLeadsWhereItUsuallyDoesAndAPermittedOneStays() {
    Model model =
        TestModels.lks(
            """
        event go
        event stop
        event reset
        event look
        spec s
          state idle initial
          state busy
          state done
          idle -> busy: go
          busy -> done: stop
          done -> idle: reset
          idle -> idle: look
        """);
    assertThat(
            Mend.propose(model, violations(model, List.of("go", "reset")).get(0))
                .orElseThrow()
                .additions())
        .containsExactly(new Mend.Addition("s", "busy", "idle"));
    Mend look = Mend.propose(model, violations(model, List.of("go", "look")).get(0)).orElseThrow();
    assertThat(look.additions()).containsExactly(new Mend.Addition("s", "busy", "busy"));
    assertThat(look.leading(0, "done").applyTo(model).automatonNamed("s").edges())
        .contains(Edge.of("busy", "done", "stop", "look"));
  }
}
