package lockstep.app.diagram.paint;

/** How a line is drawn. */
public record Pen(Ink ink, double width, boolean dashed) {
  /** The length of a dash, and of the gap after it. */
  public static final double DASH = 4.5;

  public static Pen solid(Ink ink, double width) {
    return new Pen(ink, width, false);
  }

  public static Pen dashed(Ink ink, double width) {
    return new Pen(ink, width, true);
  }
}
