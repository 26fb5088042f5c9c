package lockstep.app.convert;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.app.diagram.Sheet;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Picture;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.check.compose.Minimiser;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Loss;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.monitor.CTable;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;

/** Writes a model in the format that a file's extension names. */
public final class Converter {
  /** What is written of the model. */
  public enum Form {
    /** Each automaton as it is. */
    AUTOMATA,
    /** Their product. */
    COMPOSED,
    /** Their product, with the states that have the same future merged. */
    MINIMISED
  }

  private Converter() {}

  /** The extensions that can be written. */
  public static List<String> extensions() {
    return Stream.concat(ModelFiles.extensions().stream(), Stream.of("svg", "png", "h")).toList();
  }

  /**
   * Writes the file whole or not at all. A product is named after the file.
   *
   * @return what the file does not hold, such as "the notes of 3 automata"
   */
  public static List<String> write(Model model, Form form, Path file, Progress progress) {
    Source target = Source.of(file);
    String extension = target.extension();
    if (!extensions().contains(extension)) {
      throw new InputException(
          Location.of(target.name()),
          "the extension picks the format, and must be one of "
              + extensions().stream().map(each -> "." + each).collect(Collectors.joining(" ")));
    }
    // The C table composes by itself, with state names that suit C.
    boolean asItIs = form == Form.AUTOMATA || (form == Form.COMPOSED && extension.equals("h"));
    Model written = asItIs ? model : product(model, form, target.baseName(), progress);
    if (extension.equals("svg") || extension.equals("png")) {
      Picture picture = Sheet.of(written, written.enabledAutomata(), Colours.LIGHT);
      byte[] bytes =
          extension.equals("png") ? picture.png() : picture.svg().getBytes(StandardCharsets.UTF_8);
      progress.stopIfCancelled();
      AtomicFiles.write(file, bytes);
      return Loss.SWITCHED_OFF.describe(written).stream().toList();
    }
    Export export =
        extension.equals("h")
            ? CTable.export(written, progress)
            : ModelFiles.export(written, target);
    progress.stopIfCancelled();
    AtomicFiles.write(file, export.text());
    return export.losses();
  }

  /** The same for a model with its text, whose comments another {@code .lks} file keeps. */
  public static List<String> write(LksDocument document, Form form, Path file, Progress progress) {
    Source target = Source.of(file);
    if (form == Form.AUTOMATA && target.extension().equals("lks")) {
      AtomicFiles.write(file, document.movedTo(target).text());
      return List.of();
    }
    List<String> losses = new ArrayList<>(write(document.model(), form, file, progress));
    if (document.hasComments() && ModelFiles.extensions().contains(target.extension())) {
      losses.add("the comments in the text");
    }
    return losses;
  }

  private static Model product(Model model, Form form, String name, Progress progress) {
    for (Automaton automaton : model.enabledAutomata()) {
      if (automaton.isHybrid()) {
        throw new InputException(
            "'"
                + automaton.name()
                + "' is a hybrid automaton, and composing would drop its guards, resets and invariants");
      }
      if (!automaton.defects().isEmpty()) {
        throw new InputException(
            "'"
                + automaton.name()
                + "' has a defect that composing would hide: "
                + automaton.defects().get(0));
      }
    }
    Model composed = Composition.asModel(model, name, Composition.MAX_STATES, progress);
    return form == Form.MINIMISED ? Minimiser.minimise(composed, progress) : composed;
  }
}
