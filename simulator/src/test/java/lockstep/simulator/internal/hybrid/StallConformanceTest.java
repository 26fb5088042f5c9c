package lockstep.simulator.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.SharedData;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(SharedData.TAG)
class StallConformanceTest {
  private static ReplayResult replay(Model model, String form) {
    Path trace = SharedData.path("traces/stock-1cpu-pipes." + form + ".txt.gz");
    return Replay.run(model, TraceSource.of(trace), ReplayOptions.DEFAULT);
  }

  @Test
  void aHealthyKernelDoesNotStall() {
    ReplayResult result = replay(TestModels.bundled("stall"), "trace");
    assertThat(result.verdict()).isEqualTo(ReplayResult.Verdict.HOLDS);
    assertThat(result.steps()).isGreaterThan(1000);
  }

  @Test
  void theKernelsOwnModelFindsTheSameStallsInAnotherFormOfTheTrace() {
    Model ours =
        GuardParameters.override(TestModels.bundled("stall"), Map.of("threshold_jiffies", "1"));
    Model theirs =
        ModelFiles.read(Source.of(SharedData.path("kernel-dot/models/stall.dot")))
            .model()
            .withBinding(ours.binding());
    List<Long> stalled = replay(ours, "trace").violations().stream().map(Violation::pid).toList();
    assertThat(stalled).isNotEmpty();
    assertThat(replay(theirs, "report").violations()).map(Violation::pid).isEqualTo(stalled);
  }
}
