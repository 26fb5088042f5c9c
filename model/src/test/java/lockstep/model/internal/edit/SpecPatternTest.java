package lockstep.model.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SpecPatternTest {
  @Property(seed = "1", tries = 600)
  void allowsJustWhatItsSentenceSays(
      @ForAll SpecPattern pattern,
      @ForAll @CharRange(from = 'a', to = 'd') @StringLength(max = 6) String letters) {
    int roles = pattern.roles().size();
    String trace = letters.replaceAll("[^a-" + (char) ('a' + roles - 1) + "]", "");
    boolean expected =
        switch (pattern) {
          case ONLY_BETWEEN -> !("c" + trace).contains("ca");
          case NEVER_WHILE -> !trace.contains("ba");
          case MUTUAL_EXCLUSION -> trace.matches("(ab|cd)*[ac]?");
          case ALTERNATION -> trace.matches("(ab)*a?");
        };
    Tables tables =
        Tables.of(
            pattern.addTo(
                Model.EMPTY,
                "spec",
                Stream.of("a", "b", "c", "d").limit(roles).map(List::of).toList()));
    List<int[]> states = tables.initialStates();
    for (int i = 0; i < trace.length() && !states.isEmpty(); i++) {
      states = tables.successors(states.get(0), tables.eventIndex(trace.substring(i, i + 1)));
    }
    assertThat(!states.isEmpty()).isEqualTo(expected);
  }

  @Test
  void refusesOneEventInTwoRoles() {
    assertThatThrownBy(
            () ->
                SpecPattern.ALTERNATION.addTo(
                    Model.EMPTY, "spec", List.of(List.of("a"), List.of("a"))))
        .hasMessage("'a' cannot play two roles");
  }
}
