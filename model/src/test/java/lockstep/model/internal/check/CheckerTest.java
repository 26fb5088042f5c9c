package lockstep.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.ModelUnion;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final String TRAP =
      """
      event fall
      generator Trap
        state up initial marked
        state down forbidden
        up -> down: fall
      """;

  /** An event that guards have split in two, of which the second case never occurs. */
  private static final String SPLIT =
      """
      event go.1 uncontrollable
      event go.2 uncontrollable
      group go = go.1, go.2
      generator G
        state a initial marked
        state b marked
        a -> b: go.1
      """;

  private static CheckReport check(Model model, CheckOptions options) {
    return Checker.check(Tables.of(model), options, Progress.NONE);
  }

  @Test
  void autoCountsAProductThatNoLongCouldHold() {
    CheckReport report = Checker.check(Families.switches(200));

    assertThat(report.states()).isEqualTo(BigInteger.TWO.pow(200));
    assertThat(report.transitions()).isEqualTo(BigInteger.valueOf(200).shiftLeft(200));
    assertThat(report.findings()).isEmpty();
  }

  @Test
  void outOfMemoryGivesWhatIsKnown() {
    Model model = ModelUnion.of(List.of(TestModels.lks(TRAP), Families.switches(40)));
    CheckOptions tight = CheckOptions.DEFAULT.withEngine(Engine.EXPLICIT).withMemory(200_000);

    assertThatThrownBy(() -> check(model, tight))
        .isInstanceOfSatisfying(
            IncompleteCheck.class,
            incomplete -> {
              assertThat(incomplete).hasMessageContaining("out of memory");
              assertThat(incomplete.isCounted()).isFalse();
              assertThat(incomplete.known().states()).isGreaterThan(BigInteger.valueOf(40));
              assertThat(incomplete.known().findings().stream().map(NaiveChecker::summary))
                  .containsExactly("forbidden Trap down 1");
            });
  }

  @Test
  void everyEngineMindsTheTime() {
    for (Engine engine : Engine.values()) {
      CheckOptions late = CheckOptions.DEFAULT.withEngine(engine).withTimeLimit(Duration.ZERO);

      assertThatThrownBy(() -> check(Families.switches(40), late))
          .isInstanceOf(IncompleteCheck.class)
          .hasMessageContaining("time limit");
    }
  }

  @Test
  void everyEngineCanBeCancelledMidway() {
    Tables tables = Tables.of(Families.switches(200));
    for (Engine engine : Engine.values()) {
      var asked = new AtomicInteger();
      var impatient =
          new Progress() {
            @Override
            public void report(String activity, double fraction) {}

            @Override
            public boolean isCancelled() {
              return asked.incrementAndGet() > tables.eventCount();
            }
          };

      assertThatThrownBy(
              () -> Checker.check(tables, CheckOptions.DEFAULT.withEngine(engine), impatient))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aModelThatCannotStartHasOneDefectAndNoStates() {
    Model model = TestModels.lks(TRAP.replace(" initial", ""));
    for (Engine engine : Engine.values()) {
      CheckReport report = check(model, CheckOptions.DEFAULT.withEngine(engine));

      assertThat(report.states()).isZero();
      assertThat(report.findings().stream().map(Finding::message))
          .containsExactly("Trap has no initial state, so the model cannot start.");
    }
  }

  @Test
  void everyReachedForbiddenStateIsNamedHoweverManyThereAre() {
    var text = new StringBuilder("event up\ngenerator Count\n  state n0 initial marked\n");
    for (int n = 1; n <= 80; n++) {
      text.append("  state n%d marked forbidden\n  n%d -> n%d: up\n".formatted(n, n - 1, n));
    }

    List<Finding> findings = Checker.check(TestModels.lks(text.toString())).findings();

    assertThat(findings.stream().map(Finding::state).distinct()).hasSize(80);
    assertThat(findings.get(0).trace()).containsExactly("up");
  }

  @Test
  void aSplitEventIsDeadOnlyIfAllItsCasesAre() {
    assertThat(Checker.check(TestModels.lks(SPLIT)).findings()).isEmpty();

    Model never = TestModels.lks(SPLIT.replace("a -> b: go.1", "b -> a: go"));
    assertThat(Checker.check(never).findings().stream().map(NaiveChecker::summary))
        .containsExactly("unreachable-state G b", "dead-event go");
  }

  @Test
  void modelsThatNumberTheCasesDifferentlyAreStillEqual() {
    Model other = TestModels.lks(SPLIT.replace("b: go.1", "b: go.2"));

    assertThat(Difference.between(TestModels.lks(SPLIT), other).isNone()).isTrue();
  }

  @Test
  void modelsThatShareASplitEventAreNotComposed() {
    List<Model> models = List.of(TestModels.lks(SPLIT), TestModels.lks("event go\n"));

    assertThatThrownBy(() -> ModelUnion.of(models))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("share the event 'go'");
  }
}
