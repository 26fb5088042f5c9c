package lockstep.model.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

record FileSource(Path file) implements Source {
  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public byte[] bytes() {
    if (Files.isDirectory(file)) {
      throw new InputException(Location.of(name()), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        // A pipe or a device reports no size, so the read is bounded too.
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw InputException.of(name(), "read", e);
    }
    throw new InputException(
        Location.of(name()), "larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
  }

  @Override
  public Source sibling(String relativePath) {
    try {
      return new FileSource(file.resolveSibling(relativePath));
    } catch (InvalidPathException e) {
      throw new InputException(Location.of(name()), "'" + relativePath + "' is not a file name");
    }
  }

  @Override
  public Optional<Path> path() {
    return Optional.of(file);
  }
}
