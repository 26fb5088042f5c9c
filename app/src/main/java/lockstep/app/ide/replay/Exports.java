package lockstep.app.ide.replay;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lockstep.app.ide.workspace.Workspace;
import lockstep.app.report.ViolationReport;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.simulator.internal.debug.DebugSession;
import lockstep.simulator.internal.replay.Violation;

/** Writes a violation to a file, for others to look at or to reproduce. */
final class Exports {
  private static final int LINES_BEFORE = 12;
  private static final int LINES_AFTER = 3;

  private final Workspace workspace;
  private final Replaying replaying;

  Exports(Workspace workspace, Replaying replaying) {
    this.workspace = workspace;
    this.replaying = replaying;
  }

  void shortTrace(DebugSession session, Violation violation) {
    save(
        "Export a short trace",
        violation,
        file ->
            AtomicFiles.write(
                file,
                session
                    .excerpt(violation)
                    .orElseThrow(
                        () -> new InputException("No short trace reproduces this violation."))),
        "txt");
  }

  void report(DebugSession session, Violation violation, String extension) {
    Model model = replaying.model();
    String modelName = workspace.document().source().fileName();
    String traceName = replaying.traceName();
    save(
        "Export a report",
        violation,
        file ->
            new ViolationReport(model, modelName, traceName, violation, context(session, violation))
                .write(file),
        extension);
  }

  /** The lines just around it, and those that its explanation mentions. */
  private static SortedMap<Long, String> context(DebugSession session, Violation violation) {
    SortedMap<Long, String> lines = new TreeMap<>();
    long first = Math.max(1, violation.line() - LINES_BEFORE);
    Stream.concat(
            session
                .trace()
                .lines(first, (int) (violation.line() - first) + LINES_AFTER + 1)
                .stream(),
            violation.blockedBy().stream()
                .map(Violation.Refusal::sinceLine)
                .filter(line -> line > 0)
                .flatMap(line -> session.trace().lines(line, 1).stream()))
        .forEach(line -> lines.put(line.number(), line.text()));
    return lines;
  }

  private void save(String title, Violation violation, Consumer<Path> write, String extension) {
    workspace
        .files()
        .save(title, "violation-" + violation.line() + "." + extension, extension)
        .ifPresent(
            file ->
                workspace
                    .tasks()
                    .run(
                        "Exporting the violation",
                        progress -> {
                          write.accept(file);
                          return file;
                        },
                        written ->
                            workspace.notices().tell("Saved " + written.getFileName() + ".")));
  }
}
