package lockstep.simulator.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.Response.Precision;
import lockstep.simulator.internal.schedule.run.Findings;
import lockstep.simulator.internal.schedule.run.Schedule;
import lockstep.simulator.internal.schedule.table.Overrides;
import lockstep.simulator.internal.schedule.table.TaskSets;
import lockstep.simulator.internal.schedule.tasks.Policy;
import lockstep.simulator.internal.schedule.tasks.TaskSet;
import lockstep.simulator.internal.schedule.zones.Budget;
import lockstep.simulator.internal.schedule.zones.Costs;
import lockstep.simulator.internal.schedule.zones.ZoneSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures from the literature, and from the test suites of RTA, SchedCAT, pyCPA and SAG. */
class PublishedResultsTest {
  /** Rows are parted by spaces, and get the names T1, T2 and so on. */
  private static TaskSet set(String headings, String rows, Overrides overrides) {
    var text = new StringBuilder("name," + headings + "\n");
    List<String> all = List.of(rows.strip().split("\\s+", -1));
    for (int index = 0; index < all.size(); index++) {
      text.append("T").append(index + 1).append(',').append(all.get(index)).append('\n');
    }
    return TaskSets.read(Source.ofText("tasks.csv", text.toString()), overrides);
  }

  private static Schedulability analyse(String headings, String rows, Overrides overrides) {
    return Analysis.of(set(headings, rows, overrides), Progress.NONE);
  }

  private static String figures(Schedulability result) {
    return result.responses().stream()
        .map(each -> each.figure(result.set().scale()))
        .collect(Collectors.joining(" "));
  }

  private static String classical(Schedulability result) {
    return result.responses().stream()
        .map(each -> each.classicalFigure(result.set().scale()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          26,70 62,100 | 26 118
          52,100 52,140 | 52 156
          52,140 52,100 | 52 108
          1,4 1,5 3,9 3,18 | 1 2 7 18
          1,2 5,20 1,20 | 1 10 12
          2,8 1,9 2,10 2,12 | 2 3 5 7
          17116,50000 7200,100000 14384,138000 13596,122000 | 17116 24316 38700 69412
          """)
  void fixedPrioritiesByTheoryAndByZonesAlone(String rows, String expected) {
    Schedulability result = analyse("C,T", rows, Overrides.NONE);
    assertThat(figures(result)).isEqualTo(expected);
    assertThat(classical(result)).isEqualTo(expected);

    TaskSet set = result.set();
    var findings = new Findings(set);
    var budget = new Budget(1_000_000, Duration.ofHours(1), Progress.NONE);
    new ZoneSearch(set, set.all(), Costs.RANGE, budget, findings).run();
    assertThat(set.all().stream().mapToObj(task -> "" + findings.boundOf(task)))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void lehoczkysFifthJobIsTheSlowest() {
    Schedule schedule =
        analyse("C,T", "26,70 62,100", Overrides.NONE).responses().get(1).schedule().orElseThrow();
    assertThat(schedule.jobs().stream().filter(job -> job.task() == 1).map(job -> job.finish()))
        .startsWith(114L, 202L, 316L, 404L, 518L);
    assertThat(schedule.worst().number()).isEqualTo(5);
  }

  @Test
  void overloadSparesTheTasksAboveIt() {
    Schedulability result = analyse("C,T", "1,2 1,3 3,9 3,18", Overrides.NONE);
    assertThat(figures(result)).isEqualTo("1 2 unbounded unbounded");
    assertThat(result.verdict()).isEqualTo(Verdict.MISSED);
    assertThat(result.notes()).singleElement().asString().contains("overloaded");
    assertThat(result.responses().get(3).schedule().orElseThrow().title()).contains("misses");
  }

  /** Table 3 of Audsley et al. (1993). A task's blocking is added to its own cost. */
  @Test
  void audsleysEighteenTasks() {
    int[] costs = {
      51, 3000, 2000, 5000, 1000, 3000, 5000, 8000, 9000, 2000, 5000, 1000, 3000, 1000, 1000, 3000,
      1000, 1000
    };
    int[] periods = {
      1, 2000, 25, 25, 40, 50, 50, 59, 80, 80, 100, 200, 200, 200, 200, 1000, 1000, 1000
    };
    int[] blocking = {
      0, 300, 600, 900, 1350, 1350, 750, 750, 1350, 450, 1050, 450, 450, 450, 1350, 0, 0, 0
    };
    List<String> found = new ArrayList<>();
    for (int task = 0; task < costs.length; task++) {
      var rows = new StringBuilder();
      for (int row = 0; row <= task; row++) {
        int cost = costs[row] + (row == task ? blocking[row] : 0);
        rows.append(" sporadic," + cost + "," + periods[row] + "000," + (row == 11 ? 1000 : 0));
      }
      Schedulability result = analyse("type,C,T,J", rows.toString(), Overrides.NONE);
      found.add(result.responses().get(task).figure(result.set().scale()));
    }
    assertThat(String.join(" ", found))
        .isEqualTo(
            "51 3504 5906 11512 13064 16217 20821 36637 47798 48949 99150 99550 140641 141692"
                + " 143694 145446 146497 147548");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FP | true | 20,70, 20,80, 35,200, | 54 74 75
          EDF | false | 79,120,50 11,34,100 1,190,120 | 79 101 121
          EDF | false | 1,5,5 100,1000,1000 2,10,10 5,20,45 10,50,50 | 1 694 3 22 27
          EDF | true | 79,120,50 11,34,100 1,190,120 | 89 90 121
          EDF | true | 5,20,29 10,20,30 | 14 15
          """)
  void boundsForSporadicTasks(Policy policy, boolean nonPreemptive, String rows, String bounds) {
    Schedulability result =
        analyse(
            "C,T,D,type",
            (rows + " ").replace(" ", ",sporadic "),
            new Overrides(policy, nonPreemptive, null));
    assertThat(classical(result)).isEqualTo(bounds);
    assertThat(result.responses())
        .allMatch(each -> each.precision() == Precision.EXACT)
        .allMatch(each -> each.reached() <= each.classical().orElseThrow());
  }

  @Test
  void aFinerTickApproachesContinuousTime() {
    var fine = new Overrides(Policy.FP, true, new BigDecimal("0.001"));
    assertThat(figures(analyse("C,T,type", "20,70,sporadic 20,80,sporadic 35,200,sporadic", fine)))
        .isEqualTo("54.999 74.999 75");
  }

  /** Figure 1 of Nasri and Brandenburg (2017); its second task's two jobs are two rows here. */
  @Test
  void jobsThatRunShortCauseAMiss() {
    String headings = "bcet,wcet,period,deadline,offset,priority";
    String rows = "1,2,10,10,0,1 7,8,60,30,0,3 7,7,60,30,30,3 3,13,60,60,0,2";
    Schedulability edf = analyse(headings, rows, new Overrides(Policy.EDF, true, null));
    assertThat(figures(edf)).isEqualTo("14 10 9 25");
    assertThat(edf.verdict()).isEqualTo(Verdict.MISSED);
    Schedulability fixed = analyse(headings, rows, new Overrides(Policy.FP, true, null));
    assertThat(figures(fixed)).isEqualTo("9 25 9 15");
    assertThat(fixed.verdict()).isEqualTo(Verdict.MET);
  }

  @Test
  void twoProcessorsStayWithinPyCpasBounds() {
    Schedulability result =
        analyse(
            "cpu,bcet,wcet,period,jitter,source",
            "1,5,10,30,5, 1,1,3,15,6, 2,2,2,,,T1 2,4,9,,,T2",
            Overrides.NONE);
    long[] bounds = {10, 13, 2, 19};
    for (int task = 0; task < bounds.length; task++) {
      assertThat(result.responses().get(task).wcrt().orElseThrow()).isBetween(1L, bounds[task]);
    }
  }

  @Test
  void theUnitDoesNotChangeTheSearch() {
    String rows = "1,2#,10#,0# 1,3#,15#,4# 1,4#,20#,1# 1,5#,30#,7#";
    var edf = new Overrides(Policy.EDF, false, null);
    Schedulability coarse = analyse("cpu,C,T,offset", rows.replace("#", ""), edf);
    Schedulability fine = analyse("cpu,C,T,offset", rows.replace("#", "000"), edf);
    assertThat(fine.states()).isPositive().isEqualTo(coarse.states());
    assertThat(figures(fine)).isEqualTo(figures(coarse).replaceAll("(\\d+)", "$1000"));
  }

  @Test
  void aChainThatOverloadsItsOwnProcessorIsNotSchedulable() {
    Schedulability result =
        analyse("C,T,D,source,priority", "6,10,900000,,2 6,,900000,T1,1", Overrides.NONE);
    assertThat(result.verdict()).isEqualTo(Verdict.MISSED);
    assertThat(result.notes()).singleElement().asString().contains("overloaded");
  }

  @Test
  void aStateLimitIsNeverAPass() {
    TaskSet set = set("C,T,D,offset", "2,10,2,0 2,10,2,5", Overrides.NONE);
    assertThat(Analysis.of(set, Progress.NONE).verdict()).isEqualTo(Verdict.MET);
    Schedulability cut = Analysis.of(set, new Budget(1, Duration.ofHours(1), Progress.NONE));
    assertThat(cut.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(figures(cut)).isEqualTo("2 at most 4");
    assertThat(cut.notes()).containsExactly("The search stopped at the limit of 1 state.");
  }
}
