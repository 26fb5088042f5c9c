package lockstep.model.internal.format.gen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockstep.model.internal.format.Markup;
import lockstep.model.internal.format.TextScanner;
import lockstep.model.internal.format.gen.Item.Section;
import lockstep.model.internal.format.gen.Item.Word;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

/** Parses the tokens and tags of libFAUDES, which look like XML but need not be. */
final class GenParser {
  private static final int MAX_DEPTH = 20;

  private final TextScanner in;

  private GenParser(Source source) {
    in = new TextScanner(source);
  }

  /** The file's one section. */
  static Section parse(Source source) {
    var parser = new GenParser(source);
    parser.skipBlanks();
    Location start = parser.in.place();
    if (!parser.in.accept("<")) {
      throw new InputException(start, "a libFAUDES file starts with <Generator>");
    }
    Section root = parser.section(start, 0);
    parser.skipBlanks();
    if (!parser.in.atEnd()) {
      throw new InputException(parser.in.place(), "there is more after </" + root.tag() + ">");
    }
    return root;
  }

  private void skipBlanks() {
    while (true) {
      in.takeWhile(TextScanner::isBlank);
      Location place = in.place();
      if (in.accept("%")) {
        in.takeWhile(c -> c != '\n');
      } else if (in.accept("<!--")) {
        in.takeUntil("-->", place, "comment");
      } else if (in.accept("<?") || in.accept("<!DOCTYPE")) {
        in.takeUntil(">", place, "declaration");
      } else {
        return;
      }
    }
  }

  /** Reads on from just after the opening {@code <}. */
  private Section section(Location start, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(start, "sections are nested deeper than the limit of " + MAX_DEPTH);
    }
    String tag = tagWord();
    Map<String, String> attributes = new HashMap<>();
    while (true) {
      if (in.accept("/>")) {
        return new Section(tag, Map.copyOf(attributes), List.of(), start);
      }
      if (in.accept(">")) {
        return new Section(tag, Map.copyOf(attributes), items(tag, start, depth), start);
      }
      String name = tagWord();
      if (!in.accept("=")) {
        throw new InputException(in.place(), "expected '=' after '" + name + "' in <" + tag + ">");
      }
      in.takeWhile(TextScanner::isBlank);
      attributes.put(name, quoted().orElseGet(this::tagWord));
      in.takeWhile(TextScanner::isBlank);
    }
  }

  private String tagWord() {
    String word = in.takeWhile(c -> !TextScanner.isBlank(c) && "<>/=".indexOf(c) < 0);
    if (word.isEmpty()) {
      throw new InputException(in.place(), "this tag is malformed");
    }
    in.takeWhile(TextScanner::isBlank);
    return word;
  }

  private List<Item> items(String tag, Location start, int depth) {
    List<Item> items = new ArrayList<>();
    while (true) {
      skipBlanks();
      Location place = in.place();
      if (in.atEnd()) {
        throw new InputException(start, "<" + tag + "> is never closed");
      }
      if (in.accept("</")) {
        if (!tagWord().equals(tag) || !in.accept(">")) {
          throw new InputException(
              place, "expected </" + tag + ">, to close the section of line " + start.line());
        }
        return items;
      }
      items.add(in.accept("<") ? section(place, depth + 1) : word(place));
    }
  }

  private Word word(Location place) {
    return quoted()
        .map(text -> new Word(text, true, place))
        .orElseGet(
            () ->
                new Word(
                    Markup.unescape(in.takeWhile(c -> !TextScanner.isBlank(c) && c != '<')),
                    false,
                    place));
  }

  private Optional<String> quoted() {
    Location start = in.place();
    for (String quote : List.of("\"", "'")) {
      if (in.accept(quote)) {
        String text = in.takeWhile(c -> c != quote.charAt(0) && c != '\n');
        if (!in.accept(quote)) {
          throw new InputException(start, "this quote is not closed on its line");
        }
        return Optional.of(Markup.unescape(text));
      }
    }
    return Optional.empty();
  }
}
