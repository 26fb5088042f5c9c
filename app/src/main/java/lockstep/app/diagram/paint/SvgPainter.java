package lockstep.app.diagram.paint;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import lockstep.app.diagram.geometry.Cubic;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.model.internal.format.Markup;

/** Paints as SVG elements. */
final class SvgPainter implements Painter {
  private final StringBuilder out = new StringBuilder();

  private SvgPainter() {}

  static String document(Picture picture) {
    var painter = new SvgPainter();
    Rect bounds = picture.bounds();
    painter.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    painter.put("width", bounds.width()).put("height", bounds.height());
    painter.put(
        "viewBox",
        pair(new Vec(bounds.x(), bounds.y()))
            + " "
            + pair(new Vec(bounds.width(), bounds.height())));
    painter.put("font-family", "Inter, 'Segoe UI', Helvetica, Arial, sans-serif");
    painter.out.append(">\n<title>").append(escaped(picture.title())).append("</title>\n");
    picture.paintWithBackground(painter);
    return painter.out.append("</svg>\n").toString();
  }

  @Override
  public void fill(Pill shape, Ink ink) {
    open(shape).put("fill", ink).close();
  }

  @Override
  public void fill(List<Vec> polygon, Ink ink) {
    out.append("<polygon");
    put("points", polygon.stream().map(SvgPainter::pair).collect(Collectors.joining(" ")));
    put("fill", ink).close();
  }

  @Override
  public void stroke(Pill shape, Pen pen) {
    open(shape).put(pen).close();
  }

  @Override
  public void stroke(Curve curve, Pen pen) {
    var path = new StringBuilder("M" + pair(curve.start()));
    for (Cubic cubic : curve.segments()) {
      path.append(
          " C" + pair(cubic.first()) + " " + pair(cubic.second()) + " " + pair(cubic.end()));
    }
    out.append("<path");
    put("d", path.toString()).put(pen).close();
  }

  @Override
  public void text(String text, Vec start, Face face, Ink ink) {
    out.append("<text");
    put("x", start.x()).put("y", start.y()).put("font-size", face.size()).put("fill", ink);
    if (face.isBold()) {
      put("font-weight", "600");
    }
    if (face.isItalic()) {
      put("font-style", "italic");
    }
    // A viewer without Inter then still keeps the text inside the room made for it.
    put("textLength", face.width(text)).put("lengthAdjust", "spacingAndGlyphs");
    out.append('>').append(escaped(text)).append("</text>\n");
  }

  @Override
  public void shifted(Vec offset, Runnable painting) {
    out.append("<g transform=\"translate(").append(pair(offset)).append(")\">\n");
    painting.run();
    out.append("</g>\n");
  }

  private SvgPainter open(Pill shape) {
    Rect box = shape.box();
    out.append("<rect");
    put("x", box.x()).put("y", box.y()).put("width", box.width()).put("height", box.height());
    return put("rx", shape.radius());
  }

  private void close() {
    out.append("/>\n");
  }

  private SvgPainter put(Pen pen) {
    put("fill", "none").put("stroke", pen.ink()).put("stroke-width", pen.width());
    return pen.dashed() ? put("stroke-dasharray", Pen.DASH) : put("stroke-linecap", "round");
  }

  private SvgPainter put(String name, Ink ink) {
    put(name, "#" + HexFormat.of().toHexDigits(ink.rgb()).substring(2));
    return ink.opacity() < 1 ? put(name + "-opacity", ink.opacity()) : this;
  }

  private SvgPainter put(String name, double value) {
    return put(name, number(value));
  }

  private SvgPainter put(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static String pair(Vec point) {
    return number(point.x()) + " " + number(point.y());
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** Characters that XML cannot hold at all become the replacement character. */
  private static String escaped(String text) {
    return Markup.escape(text)
        .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", Character.toString(0xfffd));
  }
}
