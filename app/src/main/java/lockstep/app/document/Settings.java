package lockstep.app.document;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the window remembers between runs. */
public final class Settings {
  private static final int RECENT_FILES = 10;

  private final Path folder;
  private final Properties values;
  private boolean changed;
  private Runnable onChange = () -> {};

  public Settings(Path folder) {
    this.folder = folder;
    this.values = StoredProperties.read(file()).orElseGet(Properties::new);
  }

  /** The platform's place for settings, unless the property {@code lockstep.home} names another. */
  public static Path userFolder() {
    String chosen = System.getProperty("lockstep.home");
    if (chosen != null) {
      return Path.of(chosen).toAbsolutePath();
    }
    Path home = Path.of(System.getProperty("user.home"));
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return fromEnvironment("APPDATA").orElse(home).resolve("Lockstep");
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Lockstep");
    }
    return fromEnvironment("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("lockstep");
  }

  private static Optional<Path> fromEnvironment(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
  }

  public Path folder() {
    return folder;
  }

  private Path file() {
    return folder.resolve("settings.properties");
  }

  public String text(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public boolean flag(String key, boolean otherwise) {
    return Boolean.parseBoolean(text(key, String.valueOf(otherwise)));
  }

  public double number(String key, double otherwise) {
    try {
      double value = Double.parseDouble(text(key, ""));
      return Double.isFinite(value) ? value : otherwise;
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  /** Remembers text, a flag or a number. */
  public void put(String key, Object value) {
    if (!value.toString().equals(values.setProperty(key, value.toString()))) {
      changed = true;
      onChange.run();
    }
  }

  /** Sets the one listener, which is called on the thread that makes a change. */
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  /** The files that were opened or saved and still exist, latest first. */
  public List<Path> recentFiles() {
    return IntStream.range(0, RECENT_FILES)
        .mapToObj(i -> new File(text("recent." + i, "")))
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  public void addRecent(Path file) {
    List<Path> files =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
            .distinct()
            .toList();
    for (int i = 0; i < RECENT_FILES; i++) {
      put("recent." + i, i < files.size() ? files.get(i) : "");
    }
  }

  /** Writes them, if any has changed. */
  public void store() {
    if (changed) {
      changed = false;
      StoredProperties.write(file(), values);
    }
  }
}
