package lockstep.simulator.internal.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.SharedData;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Cause;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.Traces;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(SharedData.TAG)
class ExcerptConformanceTest {
  @Test
  void eachCauseInARealTraceIsReproducedByAFewOfItsOwnLines() {
    Model model = TestModels.bundled("preempt-rt-6.12");
    ReplayOptions options = ReplayOptions.DEFAULT.withPid(55);
    var trace = TraceSource.of(SharedData.path("traces/model-locks.trace.txt.gz"));
    try (DebugSession session = DebugSession.open(model, trace, options)) {
      List<Cause> causes = session.run(Progress.NONE).causes();

      assertThat(causes).isNotEmpty();
      for (Cause cause : causes) {
        String excerpt = session.excerpt(cause.first()).orElseThrow();

        assertThat(excerpt).contains(cause.first().text());
        assertThat(excerpt.lines()).hasSizeLessThan(600);
        assertThat(Replay.run(model, Traces.of(excerpt), options).violations())
            .extracting(Violation::text)
            .contains(cause.first().text());
      }
    }
  }
}
