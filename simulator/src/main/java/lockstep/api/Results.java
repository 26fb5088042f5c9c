package lockstep.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import lockstep.model.internal.check.CheckReport;
import lockstep.simulator.internal.replay.Explanation;
import lockstep.simulator.internal.replay.ReplayResult;
import lockstep.simulator.internal.replay.Violation;

/** The offered interfaces over the internal records, which are thus free to change. */
final class Results {
  private Results() {}

  record Checked(CheckReport report) implements CheckResult {
    @Override
    public boolean holds() {
      return !report.hasErrors();
    }

    @Override
    public BigInteger states() {
      return report.states();
    }

    @Override
    public BigInteger transitions() {
      return report.transitions();
    }

    @Override
    public List<CheckResult.Problem> problems() {
      return report.findings().stream()
          .<CheckResult.Problem>map(
              finding ->
                  new Found(
                      finding.kind().id(), finding.message(), Optional.ofNullable(finding.trace())))
          .toList();
    }
  }

  private record Found(String kind, String message, Optional<List<String>> trace)
      implements CheckResult.Problem {}

  record Stepped(boolean accepted, int steps, List<String> enabled, List<String> blockedBy)
      implements StepResult {}

  record Replayed(ReplayResult result) implements TraceResult {
    @Override
    public long steps() {
      return result.steps();
    }

    @Override
    public long violationCount() {
      return result.violationCount();
    }

    @Override
    public List<TraceResult.Refusal> violations() {
      return result.violations().stream()
          .<TraceResult.Refusal>map(
              each ->
                  new Refused(
                      each.line(),
                      each.event(),
                      each.blockedBy().stream().map(Violation.Refusal::automaton).toList(),
                      Explanation.summary(each)))
          .toList();
    }

    @Override
    public List<String> notices() {
      return result.notices();
    }
  }

  private record Refused(long line, String event, List<String> blockedBy, String explanation)
      implements TraceResult.Refusal {}
}
