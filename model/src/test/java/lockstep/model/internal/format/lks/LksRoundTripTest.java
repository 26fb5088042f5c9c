package lockstep.model.internal.format.lks;

import static org.assertj.core.api.Assertions.assertThat;

import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import org.junit.jupiter.api.Test;

class LksRoundTripTest {
  @Test
  void anEmptyModelSurvives() {
    String text = LksDocument.of(Source.ofText("a.lks", ""), Model.EMPTY).text();
    assertThat(LksDocument.read(Source.ofText("a.lks", text)).model()).isEqualTo(Model.EMPTY);
  }
}
