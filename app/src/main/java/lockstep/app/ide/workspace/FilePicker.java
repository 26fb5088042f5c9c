package lockstep.app.ide.workspace;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Extensions have no dot; none means any file. */
public interface FilePicker {
  Optional<Path> open(String title, String... extensions);

  /** The first extension is added to a name that has none. */
  Optional<Path> save(String title, String suggestedName, String... extensions);

  Optional<Path> folder(String title);
}
