package lockstep.app.diagram.paint;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lockstep.model.internal.support.InputException;

/**
 * The kinds of text in a drawing. All are set in the bundled Inter, so they measure the same
 * everywhere.
 */
public enum Face {
  TITLE(Cut.SEMIBOLD, 17),
  STATE(Cut.SEMIBOLD, 14),
  LABEL(Cut.REGULAR, 13),
  ITALIC(Cut.ITALIC, 13),
  STRONG(Cut.SEMIBOLD, 13),
  SMALL(Cut.REGULAR, 12);

  private final Cut cut;
  private final double size;

  Face(Cut cut, double size) {
    this.cut = cut;
    this.size = size;
  }

  public double size() {
    return size;
  }

  public double lineHeight() {
    return size + 4;
  }

  /** How far the baseline lies below the middle of a line. */
  public double baselineDrop() {
    return size * 0.36;
  }

  /** The font file, on the class path. */
  public String resource() {
    return cut.resource();
  }

  public double width(String text) {
    Metrics metrics = Metrics.of(cut);
    return size * text.codePoints().mapToDouble(metrics::advance).sum();
  }

  /** Breaks text into lines of about a width, after spaces and punctuation where it can. */
  public List<String> wrap(String text, double width) {
    Metrics metrics = Metrics.of(cut);
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\\R")) {
      int start = 0;
      int lastBreak = 0;
      double used = 0;
      for (int at = 0; at < paragraph.length(); ) {
        int letter = paragraph.codePointAt(at);
        used += size * metrics.advance(letter);
        if (used > width && at > start) {
          int afterSpace = paragraph.lastIndexOf(' ', at) + 1;
          at = afterSpace > start ? afterSpace : lastBreak > start ? lastBreak : at;
          lines.add(paragraph.substring(start, at).strip());
          start = at;
          used = 0;
        } else {
          at += Character.charCount(letter);
          lastBreak = "_.,;|".indexOf(letter) >= 0 ? at : lastBreak;
        }
      }
      lines.add(paragraph.substring(start).strip());
    }
    return lines;
  }

  boolean isBold() {
    return cut == Cut.SEMIBOLD;
  }

  boolean isItalic() {
    return cut == Cut.ITALIC;
  }

  /** The font for a text: the system's if Inter lacks one of its letters. */
  Font awtFont(String text) {
    Font font = Metrics.of(cut).font;
    return (font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
        .deriveFont((float) size);
  }

  private enum Cut {
    REGULAR("Regular"),
    ITALIC("Italic"),
    SEMIBOLD("SemiBold");

    private final String file;

    Cut(String file) {
      this.file = file;
    }

    String resource() {
      return "/com/formdev/flatlaf/fonts/inter/Inter-" + file + ".otf";
    }
  }

  /** The advances of one font, in ems. */
  private static final class Metrics {
    private static final float EM = 2048;
    private static final Map<Cut, Metrics> LOADED = new ConcurrentHashMap<>();

    private final Font font;
    private final Map<Integer, Double> advances = new ConcurrentHashMap<>();

    static Metrics of(Cut cut) {
      return LOADED.computeIfAbsent(cut, Metrics::new);
    }

    private Metrics(Cut cut) {
      // AWT only measures and rasterises here, and must never look for a display.
      System.setProperty("java.awt.headless", "true");
      try (InputStream in = Face.class.getResourceAsStream(cut.resource())) {
        font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(EM);
      } catch (IOException | FontFormatException e) {
        throw new InputException(
            "cannot load the font for drawings ("
                + e.getMessage()
                + "); Java needs fontconfig and a writable temporary folder");
      }
    }

    /** A letter that Inter lacks is set in some other font, so it gets generous room. */
    double advance(int letter) {
      return advances.computeIfAbsent(
          letter,
          key ->
              font.canDisplay(key)
                  ? font.getStringBounds(
                              Character.toString(key), new FontRenderContext(null, true, true))
                          .getWidth()
                      / EM
                  : 1.1);
    }
  }
}
