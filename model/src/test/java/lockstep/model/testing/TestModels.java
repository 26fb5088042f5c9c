package lockstep.model.testing;

import java.nio.file.Path;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.Source;

/** Models typed in a test. */
public final class TestModels {
  private TestModels() {}

  /** Reads {@code .lks} text that lacks only its version line. */
  public static Model lks(String text) {
    return LksDocument.read(Source.ofText("test.lks", "lockstep 1\n" + text)).model();
  }

  /** One of the product's own models, for the tests of modules that do not depend on them. */
  public static Model bundled(String name) {
    Path models =
        Path.of(
            System.getProperty("lockstep.project"),
            "resources/src/main/resources/lockstep/bundled/models");
    return LksDocument.read(Source.of(models.resolve(name + ".lks"))).model();
  }
}
