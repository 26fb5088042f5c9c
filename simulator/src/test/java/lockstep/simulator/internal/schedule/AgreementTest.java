package lockstep.simulator.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import lockstep.model.internal.support.Progress;
import lockstep.simulator.internal.schedule.Response.Precision;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Budget;
import lockstep.simulator.internal.schedule.zones.Costs;
import lockstep.simulator.internal.schedule.zones.ZoneSearch;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds the analysis against a brute-force explorer and an independent simulator. */
class AgreementTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "1", tries = 2500)
  void everyFigureIsExactAndHasAWitness(@ForAll("seeds") long seed) {
    Spec spec = Spec.random(seed, seed % 2 == 0);
    long[] worst = truth(spec);
    Schedulability result = Analysis.of(spec.taskSet(), Progress.NONE);
    for (int task = 0; task < worst.length; task++) {
      Response response = result.responses().get(task);
      assertThat(response.precision()).as(spec.csv(1)).isEqualTo(Precision.EXACT);
      assertThat(response.wcrt()).as(spec.csv(1)).hasValue(worst[task]);
      assertThat(response.classical().orElse(worst[task])).isGreaterThanOrEqualTo(worst[task]);
      response.schedule().ifPresent(schedule -> replay(spec, schedule, response.reached()));
    }
  }

  /** Classical bounds and probes settle many sets, which would hide a fault of the zones. */
  @Property(seed = "2", tries = 700)
  void zonesAloneEncloseTheTruthAndAreExactForFixedCosts(@ForAll("seeds") long seed) {
    boolean uncertain = seed % 2 == 0;
    Spec spec = Spec.random(seed, uncertain);
    long[] worst = truth(spec);
    TaskSet set = spec.taskSet();
    var findings = new Findings(set);
    new ZoneSearch(set, set.all(), Costs.RANGE, budget(1_000_000), findings).run();
    for (int task = 0; task < worst.length; task++) {
      long reached = findings.reached(task);
      assertThat(worst[task]).as(spec.csv(1)).isBetween(reached, findings.boundOf(task));
      assertThat(uncertain || findings.isSettled(task)).as(spec.csv(1)).isTrue();
      Optional.ofNullable(findings.witness(task))
          .ifPresent(witness -> replay(spec, witness.get().schedule(), reached));
    }
  }

  @Property(seed = "3", tries = 300)
  void aSearchCutShortClaimsNothingFalse(@ForAll("seeds") long seed) {
    Spec spec = Spec.random(seed, true);
    long[] worst = truth(spec);
    Schedulability result = Analysis.of(spec.taskSet(), budget(10));
    for (int task = 0; task < worst.length; task++) {
      Response response = result.responses().get(task);
      assertThat(response.precision()).isNotEqualTo(Precision.UNBOUNDED);
      assertThat(worst[task]).isBetween(response.reached(), response.wcrt().orElse(worst[task]));
    }
  }

  private static long[] truth(Spec spec) {
    Optional<long[]> worst = BruteForce.worstResponses(spec);
    Assume.that(worst.isPresent());
    return worst.orElseThrow();
  }

  private static Budget budget(long states) {
    return new Budget(states, Duration.ofHours(1), Progress.NONE);
  }

  private static void replay(Spec spec, Schedule schedule, long response) {
    TickSimulator.replay(spec, schedule);
    long shown = Math.min(schedule.worst().finish(), schedule.end()) - schedule.worst().release();
    assertThat(shown).as(spec.csv(1)).isEqualTo(response);
  }
}
