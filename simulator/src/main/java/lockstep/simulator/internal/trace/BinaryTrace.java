package lockstep.simulator.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;

/** The recorders' own file formats, which the installed tools turn into text. */
enum BinaryTrace {
  TRACE_DAT("trace.dat", "the package trace-cmd", "trace-cmd report -t"),
  PERF_DATA(
      "perf.data",
      "the package linux-perf (Debian), linux-tools-generic (Ubuntu) or perf (Fedora)",
      "perf script --show-lost-events --ns");

  private static final int COMPLAINT_BYTES = 400;

  private final String format;
  private final String packageName;
  private final String command;

  BinaryTrace(String format, String packageName, String command) {
    this.format = format;
    this.packageName = packageName;
    this.command = command;
  }

  static Optional<BinaryTrace> of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\027\010Dtracing")) {
      return Optional.of(TRACE_DAT);
    }
    boolean perf = start.startsWith("PERFILE2") || start.startsWith("2ELIFREP");
    return perf ? Optional.of(PERF_DATA) : Optional.empty();
  }

  /** Starts the tool on {@code file}, or else on a temporary copy of {@code content}. */
  InputStream toText(String name, InputStream content, Optional<Path> file) throws IOException {
    var scratch = new Scratch();
    try {
      Path input = file.isPresent() ? file.get() : scratch.copyOf(content);
      Path complaints = scratch.newFile();
      List<String> words = new ArrayList<>(List.of(command.split(" ")));
      words.addAll(List.of("-i", input.toAbsolutePath().toString()));
      Process process = start(name, new ProcessBuilder(words).redirectError(complaints.toFile()));
      process.getOutputStream().close();
      return new Output(name, process, complaints, scratch);
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private Process start(String name, ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new InputException(
          Location.of(name),
          "a %s file is read with '%s', which cannot be run here: install %s, or give that command's output"
              .formatted(format, command, packageName));
    }
  }

  /** The tool's output. Its end is an error if the tool failed or printed nothing. */
  private final class Output extends Recoding.BlockStream {
    private final String name;
    private final Process process;
    private final Path complaints;
    private final Scratch scratch;
    private boolean printed;

    Output(String name, Process process, Path complaints, Scratch scratch) {
      this.name = name;
      this.process = process;
      this.complaints = complaints;
      this.scratch = scratch;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = process.getInputStream().read(bytes, offset, length);
      if (count < 0 && process.onExit().join().exitValue() != 0) {
        try (InputStream in = Files.newInputStream(complaints)) {
          String said = new String(in.readNBytes(COMPLAINT_BYTES), StandardCharsets.UTF_8);
          throw new InputException(
              Location.of(name),
              "'%s' failed on this %s file: %s"
                  .formatted(
                      command,
                      format,
                      said.isBlank()
                          ? "exit status " + process.exitValue()
                          : said.strip().replaceAll("\\s+", " ")));
        }
      }
      printed |= count > 0;
      if (count < 0 && !printed) {
        // trace-cmd gives up on a cut file without a word, and with exit 0.
        throw new InputException(
            Location.of(name),
            "'%s' finds nothing in this %s file: it is cut short, damaged or empty"
                .formatted(command, format));
      }
      return count;
    }

    @Override
    public void close() {
      process.destroy();
      scratch.close();
    }
  }
}
