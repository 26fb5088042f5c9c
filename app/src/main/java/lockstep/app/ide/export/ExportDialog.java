package lockstep.app.ide.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import lockstep.app.convert.Converter;
import lockstep.app.ide.export.Rehearsal.Tone;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/** Writes the model in any format of {@code convert}, after saying what that format would lose. */
final class ExportDialog {
  private final Workspace workspace;
  private final Model model;
  private final Rehearsal<List<String>> rehearsal;
  private final Fields form = new Fields(1, this::rehearse);
  private final ComboBox<ExportFormat> format;
  private final ComboBox<Scope> scope;
  private final ComboBox<Converter.Form> shape;

  ExportDialog(Workspace workspace, ExportFormat first) {
    this.workspace = workspace;
    model = workspace.model();
    rehearsal = new Rehearsal<>(workspace);
    List<Scope> scopes = Scope.choices(workspace);
    List<String> wanted = first.suitsOneAutomaton() ? workspace.selection().automata() : List.of();
    Scope firstScope =
        scopes.stream()
            .filter(each -> each.names().equals(wanted))
            .findFirst()
            .orElse(scopes.get(0));
    format = form.choice("Format", List.of(ExportFormat.values()), first, ExportFormat::title);
    scope = form.choice("Automata", scopes, firstScope, Scope::title);
    shape =
        form.choice(
            "Form", List.of(Converter.Form.values()), Converter.Form.AUTOMATA, ExportDialog::title);
  }

  void show() {
    var content = new VBox(form.view(), rehearsal.view(130));
    content.setPrefWidth(500);
    rehearsal.show("Export", content, this::export);
    rehearse();
  }

  private static String title(Converter.Form form) {
    return switch (form) {
      case AUTOMATA -> "As drawn";
      case COMPOSED -> "Composed into one automaton";
      case MINIMISED -> "Composed and minimised";
    };
  }

  private void rehearse() {
    Model part = scope.getValue().of(model);
    Converter.Form chosen = shape.getValue();
    String name = fileName();
    boolean picture =
        format.getValue() == ExportFormat.SVG || format.getValue() == ExportFormat.PNG;
    boolean table = format.getValue() == ExportFormat.C;
    rehearsal.run(
        progress -> lossesOf(part, chosen, name, progress),
        losses -> {
          String automata = Wording.count(part.enabledAutomata().size(), "automaton", "automata");
          if (picture) {
            rehearsal.say(
                Tone.GOOD,
                "A picture of "
                    + (chosen == Converter.Form.AUTOMATA ? "" : "the product of ")
                    + automata
                    + " on white, with every label written out.");
          } else if (table) {
            rehearsal.say(
                Tone.GOOD,
                "One table of states and events for "
                    + automata
                    + ", with no notes, layout or binding.");
          } else if (losses.isEmpty() && chosen == Converter.Form.AUTOMATA) {
            rehearsal.say(Tone.GOOD, "This format keeps everything.");
          } else {
            rehearsal.say(Tone.GOOD, "The file will allow the same sequences of events.");
          }
          losses.forEach(loss -> rehearsal.say(Tone.CAUTION, "It will not keep " + loss + "."));
        });
  }

  /** Only writing the file shows all that its format refuses or loses, so a scratch one is. */
  private static List<String> lossesOf(
      Model part, Converter.Form form, String name, Progress progress) {
    try {
      Path folder = Files.createTempDirectory("lockstep-export");
      try {
        return Converter.write(part, form, folder.resolve(name), progress);
      } catch (InputException e) {
        throw new InputException(e.reason());
      } finally {
        Files.deleteIfExists(folder.resolve(name));
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of("the temporary folder", "write", e);
    }
  }

  private String fileName() {
    List<String> names = scope.getValue().names();
    String base = names.size() == 1 ? names.get(0) : workspace.document().source().baseName();
    return base.replaceAll("[^\\p{L}\\p{N}._-]+", "_") + "." + format.getValue().extension();
  }

  private void export(List<String> announced) {
    Model part = scope.getValue().of(model);
    Converter.Form chosen = shape.getValue();
    workspace
        .files()
        .save("Export", fileName(), format.getValue().extension())
        .ifPresent(
            file ->
                workspace
                    .tasks()
                    .run(
                        "Exporting",
                        progress -> Converter.write(part, chosen, file, progress),
                        losses -> report(file, losses, announced)));
  }

  /** The user may have typed another format's extension, which loses other things. */
  private void report(Path file, List<String> losses, List<String> announced) {
    String done = "Exported " + file.getFileName();
    if (announced.containsAll(losses)) {
      workspace.notices().tell(done);
    } else {
      workspace.notices().offer(done + ", which does not keep " + Wording.list(losses));
    }
  }
}
