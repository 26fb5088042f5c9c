package lockstep.simulator.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.replay.Traces;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingTest {
  private static final String ANYTHING =
      "event a\nevent b\nevent c\nspec Any\n state s initial\n s -> s: a, b, c\n";

  private static List<String> events(String binding, Traces trace) {
    var replay = new Replay(TestModels.lks(ANYTHING + binding), ReplayOptions.DEFAULT.withPid(7));
    List<Step> steps = new ArrayList<>();
    replay.observe(steps::add);
    replay.run(trace.source(), Progress.NONE);
    return steps.stream()
        .map(
            step ->
                replay.tables().eventName(step.event()) + " " + InstanceKey.label(step.instance()))
        .map(String::strip)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "n == 16; a",
        "n == 0x10; a",
        "n != 16; b",
        "n < 17 && n > 15; a",
        "n <= 15 || n >= 17; b",
        "address == 0xffff888003904b50; a",
        "name == eth0; a",
        "name != 3; a",
        "name < 3; b",
        "name ~ e?h*; a",
        "name !~ *0; b",
        "absent != 1; b",
        "common_pid == $pid; a",
        "cpu == 2; a",
        "comm ~ work*; a",
        "irq_off == 1 && hardirq == true && preempt_count == 3 && preempt_off == 1; a",
        "softirq == 1 || nmi == 1 || need_resched == 1; b"
      })
  void conditionsReadFieldsColumnsAndFlags(String condition, String event) {
    Traces trace = new Traces().on(2, "d.h3.", "tp: n=16 name=eth0 address=0xffff888003904b50");

    assertThat(events("binding global\n on tp if " + condition + " emit a\n else emit b\n", trace))
        .containsExactly(event);
  }

  @Test
  void oneLineGivesAnEventForEachChainOfRulesAndItsKey() {
    String binding =
        """
        binding per_cpu
          on sys:tp if n == 1 emit a
          else if n == 2 emit b
          else emit c
          on tp emit c key target
        """;

    assertThat(events(binding, new Traces().on(0, "tp: n=1 target=3").on(1, "tp: n=2 target=004")))
        .containsExactly("a CPU 0", "c CPU 3", "b CPU 1", "c CPU 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "on tp if n < many emit a; must compare with a number",
        "on tp if irq_off == yes emit a; must compare with a number",
        "on sched_switch if prev_state == 1 emit a; by its letter",
        "translator nobody; none of that name"
      })
  void aBindingThatCannotWorkIsRefused(String rule, String message) {
    assertThatThrownBy(() -> events("binding global\n " + rule + "\n", new Traces()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void automataThatDoNotDependOnWhatIsMissingAreOffered() {
    Model model =
        TestModels.lks(
            """
            event plain
            event special
            event done
            event rare
            spec Alike
              state s initial
              state t
              s -> t: plain, special
              t -> s: done
              t -> t: rare
            spec TellsApart
              state s initial
              state t
              s -> s: plain
              s -> t: special
            spec NeedsRare
              state s initial
              state t
              s -> t: rare
              t -> s: done
            binding per_cpu
              on sys:begin if kind == 1 emit special
              else emit plain
              on sys:end emit done
              on "odd name" emit rare
            """);

    Shortfall shortfall = new Traces().on(0, "begin").on(0, "end").replay(model).shortfall();

    assertThat(shortfall.tracepoints()).containsExactly("odd name");
    assertThat(shortfall.fields()).containsExactly("kind on begin");
    assertThat(shortfall.events()).containsExactly("special", "rare");
    assertThat(shortfall.checkable()).containsExactly("Alike");
    assertThat(shortfall.recordCommand())
        .isEqualTo("trace-cmd record -e sys:begin -e sys:end -e 'odd name'");
  }

  @Property(seed = "1", tries = 1000)
  void globsMatchAsRegularExpressionsDo(
      @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 6) String pattern,
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 6) String text) {
    assertThat(
            Glob.matches(
                pattern.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(text.matches(pattern.replace("?", ".").replace("*", ".*")));
  }
}
