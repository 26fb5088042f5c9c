package lockstep.model.internal.format.wmod;

import static org.assertj.core.api.Assertions.assertThat;

import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.NaiveProduct;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(SharedData.TAG)
class GuardsConformanceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tutorial/buffer",
        "cat-and-mouse/Gato_rato_v4",
        "traffic-lights/controleTrafego4vias",
        "cif-export/alphabet_disabling",
        "cif-export/simple",
        "cif-export/enums"
      })
  void aRealModuleBehavesAsItsGuardsSay(String name) {
    Source source = Source.of(SharedData.path("supremica/" + name + ".wmod"));

    assertThat(GuardInterpreter.behaviourOf(WmodReader.read(source).model()))
        .isEqualTo(new GuardInterpreter(source).behaviour());
  }

  /** Two robots on a grid of 3 by 3, and a specification that notices when they have met. */
  @Test
  void theRobotsCanCollide() {
    Model model =
        WmodReader.read(Source.of(SharedData.path("supremica/robots/desmodel.wmod"))).model();

    assertThat(model.automata())
        .map(Automaton::name)
        .containsExactlyInAnyOrder(
            "R[1].x", "R[1].y", "R[1].P:R", "R[2].x", "R[2].y", "R[2].P:R", "S:Collision[1][2]");
    assertThat(new NaiveProduct(model).reachable()).hasSize(2 * 9 * 9);
  }
}
