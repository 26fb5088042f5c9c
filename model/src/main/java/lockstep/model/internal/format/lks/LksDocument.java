package lockstep.model.internal.format.lks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import org.jspecify.annotations.Nullable;

/**
 * A model together with its {@code .lks} text. Immutable. Editing the model through {@link
 * #withModel} rewrites only the lines that must change, so comments and spacing survive.
 */
public final class LksDocument {
  private final Source source;
  private final String text;
  private final Model model;
  private final @Nullable Import imported;
  private final List<String> warnings;

  private LksDocument(
      Source source, String text, Model model, @Nullable Import imported, List<String> warnings) {
    this.source = source;
    this.text = text;
    this.model = model;
    this.imported = imported;
    this.warnings = List.copyOf(warnings);
  }

  public static LksDocument read(Source source) {
    return parse(source, source.text());
  }

  /** Reads text as if it stood in {@code source}, which names it in errors and finds its import. */
  public static LksDocument parse(Source source, String text) {
    var parser = new LksParser(source, Outline.of(source.name(), text), 0);
    Model model = parser.model();
    return new LksDocument(source, text, model, parser.imported(), parser.warnings());
  }

  /** A new document for a model that has no text yet. */
  public static LksDocument of(Source source, Model model) {
    return new LksDocument(source, LksPrinter.print(model, null, Map.of()), model, null, List.of());
  }

  public Source source() {
    return source;
  }

  public String text() {
    return text;
  }

  public Model model() {
    return model;
  }

  public List<String> warnings() {
    return warnings;
  }

  public boolean hasComments() {
    var lexer = new Lexer(source.name(), text);
    return lexer.statements().stream()
            .anyMatch(each -> !each.comments().isEmpty() || each.lead().contains("#"))
        || lexer.tail().contains("#");
  }

  /**
   * The document after an edit. If the edit cannot be said on top of the import (an imported event
   * is renamed, say), the imported parts are written out and the import goes.
   */
  public LksDocument withModel(Model edited) {
    return edited.equals(model) ? this : rewritten(source, edited);
  }

  /** The document as it must be stored elsewhere: written out whole if its import is not there. */
  public LksDocument movedTo(Source target) {
    if (imported == null) {
      return new LksDocument(target, text, model, null, warnings);
    }
    boolean ontoItsImport =
        target
            .path()
            .map(LksDocument::absolute)
            .equals(target.sibling(imported.path()).path().map(LksDocument::absolute));
    return (ontoItsImport ? Optional.<LksDocument>empty() : meaning(target, text, model))
        .orElseGet(() -> flattened(target, model));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private LksDocument rewritten(Source target, Model edited) {
    // The first try keeps unchanged sections whole; stale layout in one can defeat it.
    return meaning(target, merged(edited, imported, true), edited)
        .or(() -> meaning(target, merged(edited, imported, false), edited))
        .orElseGet(() -> flattened(target, edited));
  }

  private LksDocument flattened(Source target, Model edited) {
    return meaning(target, merged(edited, null, false), edited).orElseGet(() -> of(target, edited));
  }

  /** The document that a text makes, if it says exactly {@code wanted}. */
  private static Optional<LksDocument> meaning(Source source, String text, Model wanted) {
    try {
      LksDocument parsed = parse(source, text);
      // The caller's model is kept since it shares its unchanged parts with the earlier ones.
      return parsed.model.equals(wanted)
          ? Optional.of(new LksDocument(source, text, wanted, parsed.imported, parsed.warnings))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private String merged(Model edited, @Nullable Import base, boolean keepUnchangedSections) {
    Outline user = Outline.of(source.name(), text);
    Map<String, Integer> eventLines = new HashMap<>();
    for (Outline.Block block : user.blocks()) {
      if (Section.of(block.head()) == Section.EVENT) {
        List<Token> tokens = block.head().tokens();
        for (int i = 1; i < tokens.size() && (i == 1 || tokens.get(i - 1).is(",")); i += 2) {
          eventLines.put(tokens.get(i).text(), block.head().first().line());
        }
      }
    }
    String before = keepUnchangedSections ? LksPrinter.print(model, base, eventLines) : "";
    String after = LksPrinter.print(edited, base, eventLines);
    return TextMerge.merge(
        user, Outline.of(source.name(), before), Outline.of(source.name(), after));
  }

  /** For each automaton that the text declares, the line on which it starts. */
  public Map<String, Integer> automatonLines() {
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (Outline.Block block : Outline.of(source.name(), text).blocks()) {
      if (Section.of(block.head()) == Section.AUTOMATON) {
        lines.put(block.head().tokens().get(1).text(), block.head().first().line());
      }
    }
    return lines;
  }
}
