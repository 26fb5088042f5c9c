package lockstep.model.internal.files;

import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.dot.DotReader;
import lockstep.model.internal.format.dot.DotWriter;
import lockstep.model.internal.format.gen.GenReader;
import lockstep.model.internal.format.gen.GenWriter;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.format.wmod.WmodReader;
import lockstep.model.internal.format.wmod.WmodWriter;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

/** Picks the reader or writer for a file. */
public final class ModelFiles {
  private ModelFiles() {}

  /** The extensions of the formats that can be read and written. */
  public static List<String> extensions() {
    return List.of("lks", "wmod", "dot", "gv", "gen");
  }

  /** Reads by the file's extension; a file with any other is taken for {@code .lks}. */
  public static Reading read(Source source) {
    return switch (source.extension()) {
      case "wmod" -> WmodReader.read(source);
      case "dot", "gv" -> DotReader.read(source);
      case "gen" -> GenReader.read(source);
      default -> {
        LksDocument document = LksDocument.read(source);
        yield new Reading(document.model(), document.warnings());
      }
    };
  }

  /** The model in the format that the target's extension names. Writes nothing. */
  public static Export export(Model model, Source target) {
    return switch (target.extension()) {
      case "lks" -> new Export(LksDocument.of(target, model).text(), List.of());
      case "wmod" -> WmodWriter.write(model, target.baseName());
      case "dot", "gv" -> DotWriter.write(model);
      case "gen" -> GenWriter.write(model);
      default ->
          throw new InputException(
              Location.of(target.name()), "the extension names no model format");
    };
  }
}
