package lockstep.model.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad usage or input, with a message that is fit to show as it is. The command line exits 2. */
public final class InputException extends RuntimeException {
  private final transient @Nullable Location location;
  private final String reason;

  public InputException(String reason) {
    super(reason);
    this.location = null;
    this.reason = reason;
  }

  public InputException(Location location, String reason) {
    super(location + ": " + reason);
    this.location = location;
    this.reason = reason;
  }

  /** Words a failure to {@code action} ("read", "write") a file. */
  public static InputException of(String file, String action, IOException failure) {
    var exception =
        new InputException(Location.of(file), "cannot " + action + ": " + describe(failure));
    exception.initCause(failure);
    return exception;
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /** The message without its place. */
  public String reason() {
    return reason;
  }
}
