package lockstep.app.diagram.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lockstep.app.diagram.geometry.Cubic;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;

/** Paints into an image with Java 2D, which needs no display. */
final class PngPainter implements Painter {
  private static final double MAX_PIXELS = 40e6;
  private static final double MAX_SIDE = 30_000;

  private final Graphics2D graphics;

  private PngPainter(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] file(Picture picture) {
    System.setProperty("java.awt.headless", "true");
    Rect bounds = picture.bounds();
    double scale =
        Math.min(
            Math.min(2, Math.sqrt(MAX_PIXELS / (bounds.width() * bounds.height()))),
            MAX_SIDE / Math.max(bounds.width(), bounds.height()));
    var image =
        new BufferedImage(
            Math.max(1, (int) (bounds.width() * scale)),
            Math.max(1, (int) (bounds.height() * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    graphics.translate(-bounds.x(), -bounds.y());
    picture.paintWithBackground(new PngPainter(graphics));
    graphics.dispose();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void fill(Pill shape, Ink ink) {
    use(ink).fill(outline(shape));
  }

  @Override
  public void fill(List<Vec> polygon, Ink ink) {
    var path = new Path2D.Double();
    path.moveTo(polygon.get(0).x(), polygon.get(0).y());
    polygon.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    use(ink).fill(path);
  }

  @Override
  public void stroke(Pill shape, Pen pen) {
    use(pen).draw(outline(shape));
  }

  @Override
  public void stroke(Curve curve, Pen pen) {
    var path = new Path2D.Double();
    path.moveTo(curve.start().x(), curve.start().y());
    for (Cubic c : curve.segments()) {
      path.curveTo(
          c.first().x(), c.first().y(), c.second().x(), c.second().y(), c.end().x(), c.end().y());
    }
    use(pen).draw(path);
  }

  @Override
  public void text(String text, Vec start, Face face, Ink ink) {
    // Outlines, unlike cached glyphs, keep their exact places between pixels.
    use(ink)
        .fill(
            face.awtFont(text)
                .createGlyphVector(graphics.getFontRenderContext(), text)
                .getOutline((float) start.x(), (float) start.y()));
  }

  @Override
  public void shifted(Vec offset, Runnable painting) {
    graphics.translate(offset.x(), offset.y());
    painting.run();
    graphics.translate(-offset.x(), -offset.y());
  }

  private static RoundRectangle2D outline(Pill shape) {
    Rect box = shape.box();
    return new RoundRectangle2D.Double(
        box.x(), box.y(), box.width(), box.height(), 2 * shape.radius(), 2 * shape.radius());
  }

  private Graphics2D use(Pen pen) {
    float width = (float) pen.width();
    graphics.setStroke(
        pen.dashed()
            ? new BasicStroke(
                width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {(float) Pen.DASH},
                0)
            : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return use(pen.ink());
  }

  private Graphics2D use(Ink ink) {
    graphics.setColor(new Color(ink.rgb() | (int) Math.round(ink.opacity() * 255) << 24, true));
    return graphics;
  }
}
