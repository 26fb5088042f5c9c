package lockstep.model.internal.monitor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;

/**
 * The source files of a kernel monitor.
 *
 * @param files their text by name, the C file first
 * @param blanks what is left for the user to write, each marked TODO in the C file
 * @param warnings what else the user should know
 */
public record Monitor(
    MonitorOptions options, Map<String, String> files, List<String> blanks, List<String> warnings) {

  /** Writes nothing. Refuses a model that C cannot hold with an {@link InputException}. */
  public static Monitor generate(Model model, MonitorOptions options, Progress progress) {
    CTable.requireNoGuards(model);
    return new MonitorWriter(model, TransitionTable.of(model, progress), options).write();
  }

  /** The shell commands that get it running, from the folder of its files. */
  public List<String> nextSteps() {
    String name = options.name();
    return options.target() == MonitorTarget.MODULE
        ? List.of(
            "make",
            "sudo insmod " + name + ".ko reaction=printk",
            "sudo cat /sys/kernel/tracing/trace")
        : List.of("sh install.sh /path/to/linux-" + options.target().label());
  }

  /**
   * Writes the files, making the folder if need be. A file that is in the way is replaced only if
   * it is as Lockstep left it; any other is kept under a new name.
   *
   * @return a warning for each file that was kept so
   */
  public List<String> writeTo(Path folder) {
    List<String> kept = new ArrayList<>();
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new IOException("this is a file, and a monitor needs a folder");
      }
      Files.createDirectories(folder);
      for (Map.Entry<String, String> entry : files.entrySet()) {
        Path file = folder.resolve(entry.getKey());
        if (Files.isRegularFile(file) && !Seal.isIntact(Files.readAllBytes(file))) {
          String copy =
              Names.fresh(entry.getKey() + ".orig", name -> Files.exists(folder.resolve(name)));
          Files.copy(file, folder.resolve(copy));
          kept.add(file + " held your own text, which is now in " + copy);
        }
        AtomicFiles.write(file, entry.getValue());
      }
    } catch (IOException e) {
      throw InputException.of(folder.toString(), "write", e);
    }
    return kept;
  }
}
