package lockstep.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("conformance")
class RealDrawingsConformanceTest {
  private static final int MOST_EDGES = 70;

  @Test
  void nothingOverlapsInSupremicasDrawings() throws IOException {
    int drawn = 0;
    try (Stream<Path> files = Files.walk(SharedData.path("supremica"))) {
      for (Path file :
          files
              .filter(
                  each ->
                      each.toString().endsWith(".wmod") && !each.toString().contains("generated"))
              .toList()) {
        Model model;
        try {
          model = ModelFiles.read(Source.of(file)).model();
        } catch (InputException unreadable) {
          continue;
        }
        for (Automaton automaton : model.automata()) {
          if (automaton.edges().size() <= MOST_EDGES) {
            assertThat(Collisions.in(Diagram.of(model, automaton)))
                .as("%s of %s", automaton.name(), file)
                .isEmpty();
            drawn++;
          }
        }
      }
    }
    assertThat(drawn).isGreaterThan(300);
  }
}
