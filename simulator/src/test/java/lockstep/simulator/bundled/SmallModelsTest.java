package lockstep.simulator.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;

class SmallModelsTest {
  @Test
  void swaAcceptsARealKernelsLocksButNotOneWithPreemptionOff() {
    Model swa = TestModels.bundled("swa");
    String trace = ThreadModels.trace("mutex-blocking").text();
    assertThat(replay(swa, trace).verdict()).isEqualTo(ReplayResult.Verdict.HOLDS);

    String atomic =
        """
        a-7 [000] ...1. 1.000000: preempt_disable: caller=f parent=g sched=0
        a-7 [000] ...1. 1.000001: rt_mutex_lock: 0xffff f
        """;
    assertThat(replay(swa, atomic).violations())
        .extracting(Violation::event)
        .containsExactly("might_sleep_function");
  }

  @Test
  void theWasherDryerDoesOneThingAtATime() {
    var machine = new NaiveProduct(TestModels.bundled("washer-dryer"));
    assertThat(machine.reachable().keySet())
        .extracting(state -> String.join(" ", state.subList(0, 3)))
        .containsExactlyInAnyOrder(
            "closed idle idle", "open idle idle", "closed washing idle", "closed idle drying");
  }

  private static ReplayResult replay(Model model, String trace) {
    return Replay.run(model, TraceSource.of(Source.ofText("trace", trace)), ReplayOptions.DEFAULT);
  }
}
