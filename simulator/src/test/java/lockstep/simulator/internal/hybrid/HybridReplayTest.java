package lockstep.simulator.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.ReplayResult.Verdict;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HybridReplayTest {
  private static final String TIMED =
      """
      event go
      event stay
      event back
      spec timed
        state idle initial marked
        state busy invariant %s
        idle -> busy: go reset clk
        busy -> busy: stay
        busy -> idle: back
      binding global
        param HZ = 1000
        on go emit go start_run
        on stay emit stay
        on back emit back
      """;

  /** Each line is "microseconds event [payload]". */
  private static ReplayResult replay(Model model, String... lines) {
    var text = new StringBuilder();
    for (String line : lines) {
      String[] words = (line + " ").split(" ", 3);
      text.append(
          "t-1 [000] d..1. 5.%06d: %s: %s\n"
              .formatted(Integer.valueOf(words[0]), words[1], words[2]));
    }
    return replayText(model, text.toString());
  }

  private static ReplayResult replayText(Model model, String text) {
    return Replay.run(model, TraceSource.of(Source.ofText("trace", text)), ReplayOptions.DEFAULT);
  }

  private static Model timed(String invariant) {
    return TestModels.lks(TIMED.formatted(invariant));
  }

  private static Model guarded(String guard) {
    return TestModels.lks("event e\nspec g\n  state s initial\n  s -> s: e if " + guard + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "clk < 2ms, 2000, HOLDS",
    "clk < 2ms, 2001, VIOLATED",
    "clk <= 2000us, 2001, VIOLATED",
    "clk < 2j, 1999, HOLDS",
    "clk <= 2j, 2000, VIOLATED",
    "clk < 99999999999999999999s, 999999, HOLDS"
  })
  void onlyANanosecondClockMayReachItsBound(String invariant, int time, Verdict verdict) {
    assertThat(replay(timed(invariant), "0 go", "1000 stay", time + " back").verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aTimerRunsOutWithoutAnEventOfItsOwn() {
    ReplayResult result = replay(timed("clk < 1ms"), "0 go", "1500 unrelated", "9000 unrelated");
    assertThat(result.violations()).hasSize(1);
    Violation violation = result.violations().get(0);
    assertThat(violation.line()).isEqualTo(2);
    assertThat(violation.event()).isEqualTo("none");
    assertThat(violation.reason()).contains("clk < 1ms", "1 ms", "1.5 ms");
  }

  @Test
  void lostEventsStopTheTimer() {
    String text = "t-1 [000] 5.000000: go: \nCPU:0 [LOST 3 EVENTS]\nt-1 [000] 9.000000: back: \n";
    assertThat(replayText(timed("clk < 1ms"), text).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @CsvSource({
    "irq_off == 1 && preempt_off == 1, HOLDS",
    "irq_off == 0 || depth > 6, HOLDS",
    "irq_off == 0 || depth > 7, VIOLATED",
    "unknown == 1 || depth == 7, HOLDS",
    "unknown == 1 && depth == 8, VIOLATED",
    "unknown == 1 && depth == 7, UNCHECKED",
    "depth < LIMIT, UNCHECKED"
  })
  void guardsReadTheLineAndNeverPassByIgnorance(String guard, Verdict verdict) {
    assertThat(replay(guarded(guard), "0 e depth=7").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"'go\nback\n'", "'t-1 [000] 100: go: \nt-1 [000] 99999999: back: \n'"})
  void clocksNeedRealTimes(String text) {
    ReplayResult result = replayText(timed("clk < 1ms"), text);
    assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
    assertThat(result.notices()).anyMatch(notice -> notice.contains("no timestamps"));
  }

  @Test
  void namesTakeTheirValuesFromParameters() {
    Model model = timed("clk < limit_ns");
    assertThat(replay(model, "0 go", "10 back").notices())
        .anyMatch(notice -> notice.contains("--param limit_ns=N"));
    assertThat(
            replay(GuardParameters.override(model, Map.of("limit_ns", "9us")), "0 go", "10 back")
                .verdict())
        .isEqualTo(Verdict.VIOLATED);
    assertThat(
            replay(GuardParameters.override(model, Map.of("limit_ns", "10000")), "0 go", "10 back")
                .verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThatThrownBy(() -> GuardParameters.override(model, Map.of("limit_n", "1")))
        .hasMessageContaining("did you mean 'limit_ns'");
  }

  @ParameterizedTest
  @CsvSource({
    "clk > 1ms, one upper bound",
    "other < 1ms, one upper bound",
    "clk < 1.5ms, whole number"
  })
  void invariantsWithoutAMeaningAreRefused(String invariant, String reason) {
    assertThatThrownBy(() -> replay(timed(invariant), "0 go"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aGuardCannotChooseBetweenEdges() {
    assertThatThrownBy(() -> replay(guarded("x == 1\n  s -> s: e if x == 2"), "0 e"))
        .hasMessageContaining("never chooses");
  }
}
