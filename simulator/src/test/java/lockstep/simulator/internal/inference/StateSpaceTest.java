package lockstep.simulator.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.RandomModels;
import lockstep.model.testing.TestModels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StateSpaceTest {
  @Property(seed = "1", tries = 200)
  void aCacheThatKeepsOverflowingChangesNothing(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Tables tables = Tables.of(RandomModels.any(seed));
    StateSpace roomy = StateSpace.of(tables);
    StateSpace cramped = StateSpace.of(tables, 1000);
    StateSet one = Objects.requireNonNull(roomy.reachable(Progress.NONE));
    StateSet other = Objects.requireNonNull(cramped.reachable(Progress.NONE));
    for (int i = 0; i < 50; i++) {
      int event = random.nextInt(tables.eventCount());
      Move first = roomy.move(one, event);
      Move second = cramped.move(other, event);
      first.take();
      second.take();
      one = Objects.requireNonNullElseGet(first.to(), roomy::initial);
      other = Objects.requireNonNullElseGet(second.to(), cramped::initial);
      assertThat(members(other)).isEqualTo(members(one));
    }
    assertThat(cramped.coverage().total()).isEqualTo(roomy.coverage().total());
  }

  private static Set<String> members(StateSet set) {
    return IntStream.range(0, set.size())
        .mapToObj(i -> Arrays.toString(set.member(i)))
        .collect(Collectors.toSet());
  }

  @Test
  void statesWiderThanOneWordKeepEveryAutomatonApart() {
    String chain =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    "event e%d\nspec A%d\n state a initial\n state b\n state c\n a -> b: e%d\n b -> c: e%d\n"
                        .formatted(i + 1, i, i, i + 1))
            .collect(Collectors.joining("", "event e0\n", ""));
    Tables tables = Tables.of(TestModels.lks(chain));
    StateSpace space = StateSpace.of(tables);
    StateSet states = space.initial();
    for (int i = 0; i <= 70; i++) {
      states = Objects.requireNonNull(space.move(states, tables.eventIndex("e" + i)).to());
    }

    assertThat(List.of(states.known(69), states.known(70), states.known(71)))
        .containsExactly(2, 1, 0);
    assertThat(Objects.requireNonNull(space.reachable(Progress.NONE)).size()).isEqualTo(102);
  }

  @Test
  void refusesAModelWithNowhereToStart() {
    Tables tables = Tables.of(TestModels.lks("event a\nspec A\n state s\n s -> s: a\n"));

    assertThatThrownBy(() -> StateSpace.of(tables))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A has no initial state");
  }
}
