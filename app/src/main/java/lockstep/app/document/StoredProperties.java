package lockstep.app.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;

/** Reads and writes the versioned properties files in the user's settings folder. */
final class StoredProperties {
  private static final String VERSION = "1";

  private StoredProperties() {}

  /** Empty if the file is missing, damaged or of a version that this release does not know. */
  static Optional<Properties> read(Path file) {
    var properties = new Properties();
    try {
      properties.load(new StringReader(Source.of(file).text()));
    } catch (IOException | InputException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.of(properties).filter(read -> VERSION.equals(read.getProperty("version")));
  }

  static void write(Path file, Properties properties) {
    properties.setProperty("version", VERSION);
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
    } catch (IOException e) {
      throw InputException.of(file.toString(), "write", e);
    }
    AtomicFiles.write(file, out -> properties.store(out, "Lockstep"));
  }
}
