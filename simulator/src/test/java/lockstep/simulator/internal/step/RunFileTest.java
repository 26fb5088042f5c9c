package lockstep.simulator.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;

class RunFileTest {
  private static final List<String> NAMES =
      List.of("plain", "two words", "#hash", "tâche", "put[1]", "a: b");
  private static final Tables TABLES =
      Tables.of(Model.of(NAMES.stream().map(Event::named).toList(), List.of()));

  private static List<String> read(String text) {
    return RunFile.read(TraceSource.of(Source.ofText("run.txt", text)), TABLES, Progress.NONE);
  }

  @Test
  void anyRunComesBackAsItWasSaved() {
    assertThat(read(RunFile.text(NAMES))).isEqualTo(NAMES);
    assertThat(read(RunFile.text(List.of()))).isEmpty();
    NAMES.forEach(name -> assertThat(read(RunFile.text(List.of(name)))).containsExactly(name));
  }

  @Test
  void whatIsNoEventOfTheModelIsNamedWithItsLine() {
    assertThatThrownBy(() -> read("plain\r\n\r\nplian\r\n"))
        .hasMessageContainingAll("run.txt:3", "did you mean 'plain'");
    assertThatThrownBy(() -> read("  a-1 [000] 1.000001: sched_waking: pid=2\n"))
        .hasMessageContainingAll("run.txt:1", "as a trace");
  }

  @Test
  void aNameThatWouldComeBackChangedIsRefused() {
    assertThatThrownBy(() -> RunFile.text(List.of("say \"hi\"")))
        .isInstanceOf(InputException.class);
  }
}
