package lockstep.app.diagram.paint;

/** A colour, as 0xRRGGBB and an opacity from 0 to 1. */
public record Ink(int rgb, double opacity) {
  public static Ink of(int rgb) {
    return new Ink(rgb, 1);
  }

  public Ink faded(double share) {
    return new Ink(rgb, opacity * share);
  }

  public Ink towards(Ink other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (rgb >> shift) & 0xff;
      int to = (other.rgb >> shift) & 0xff;
      mixed |= (int) Math.round(from + (to - from) * share) << shift;
    }
    return new Ink(mixed, opacity + (other.opacity - opacity) * share);
  }
}
