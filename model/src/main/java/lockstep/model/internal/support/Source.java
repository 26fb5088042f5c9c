package lockstep.model.internal.support;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** A named input that is small enough to read whole: a file, or a bundled resource. */
public interface Source {
  /** The most that is read whole. Traces are streamed and have no such limit. */
  int MAX_BYTES = 64 << 20;

  /** What messages call it; ends in the file's name. */
  String name();

  /** The content, or an {@link InputException} that says why not. */
  byte[] bytes();

  /** The input that this one means by a relative path. */
  Source sibling(String relativePath);

  /** Where it lies, if it is a file. */
  default Optional<Path> path() {
    return Optional.empty();
  }

  /** The content, decoded by {@link TextDecoder}. */
  default String text() {
    return TextDecoder.decode(bytes(), name());
  }

  /** The name without folders. */
  default String fileName() {
    String name = name();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The name without folders and extension. */
  default String baseName() {
    int dot = fileName().lastIndexOf('.');
    return dot > 0 ? fileName().substring(0, dot) : fileName();
  }

  /** The extension in lower case, without its dot; "" if there is none. */
  default String extension() {
    int dot = fileName().lastIndexOf('.');
    return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static Source of(Path path) {
    return new FileSource(path);
  }

  /** The file at a path as someone typed it; an {@link InputException} if it can be no path. */
  static Source ofTypedPath(String path) {
    return of(Path.of("")).sibling(path);
  }

  /** Text that lies nowhere. Its siblings are looked for in the working folder. */
  static Source ofText(String name, String text) {
    return new TextSource(name, text);
  }
}
