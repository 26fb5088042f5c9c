package lockstep.app.ide.editor.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;

class NameListTest {
  private static final List<String> KNOWN =
      List.of("local_irq_disable", "preempt_disable", "preempt_enable", "disable");

  @Property(seed = "1", tries = 200)
  void readsBackAnyNames(
      @ForAll Set<@NotEmpty @Chars({'a', ' ', ',', '"', '*', '\\'}) String> names) {
    assertThat(NameList.parse(NameList.format(List.copyOf(names)), KNOWN))
        .containsExactlyElementsOf(names);
  }

  @Test
  void expandsStarsAndRefusesOneThatMatchesNothing() {
    assertThat(NameList.parse("new pre*,new", KNOWN))
        .containsExactly("new", "preempt_disable", "preempt_enable");
    assertThatThrownBy(() -> NameList.parse("x*", KNOWN)).hasMessage("no event matches 'x*'");
  }

  @Test
  void offersTheBestMatchFirst() {
    assertThat(NameList.matches("Dis", KNOWN))
        .containsExactly("disable", "local_irq_disable", "preempt_disable");
    assertThat(NameList.matches("lid", KNOWN)).containsExactly("local_irq_disable");
  }
}
