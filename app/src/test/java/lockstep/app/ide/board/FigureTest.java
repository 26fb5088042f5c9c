package lockstep.app.ide.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockstep.app.diagram.Highlights;
import lockstep.app.diagram.Part;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.step.Chooser;
import lockstep.simulator.internal.step.Run;
import org.junit.jupiter.api.Test;

class FigureTest {
  private final Model wip = TestModels.bundled("wip");
  private final Figure figure = new Figure(wip.automatonNamed("wip"), wip.labels());
  private final Run run = new Run(Tables.of(wip));

  @Test
  void aPreviewLightsTheEdgeAndItsTargetAndAStepTakesThatEdge() {
    int disable = run.tables().eventIndex("preempt_disable");
    Highlights preview = figure.highlights(Moment.trying(run, disable), null);
    assertThat(preview.isCurrent("preemptive")).isTrue();
    assertThat(
            Stream.<Part>of(
                    new Part.OfEdge(0), new Part.OfEdge(1), new Part.OfState("non_preemptive"))
                .map(preview::isPreviewed))
        .containsExactly(true, false, true);
    run.step(disable, Chooser.FIRST);
    assertThat(figure.takenEdge(Moment.of(run))).hasValue(0);
  }

  @Test
  void severalStatesAreUncertainAndNoneIsCurrent() {
    Highlights lit =
        figure.highlights(Moment.at(Map.of("wip", List.of("preemptive", "non_preemptive"))), null);
    assertThat(lit.isUncertain("preemptive")).isTrue();
    assertThat(lit.isCurrent("preemptive")).isFalse();
  }

  @Test
  void anEdgesHeatIsThatOfItsEventsFromItsState() {
    Heat heat =
        (automaton, state, event) ->
            state.equals("non_preemptive") && event.equals("sched_waking") ? 7 : 0;
    assertThat(figure.counts(heat)).isEqualTo(Map.of(0, 0L, 1, 0L, 2, 7L));
  }
}
