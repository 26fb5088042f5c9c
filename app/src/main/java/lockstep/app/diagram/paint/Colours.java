package lockstep.app.diagram.paint;

import java.util.Arrays;

/** The colours of drawings, to match the window's light and dark themes. */
public record Colours(
    Ink paper,
    Ink text,
    Ink muted,
    Ink line,
    Ink stateFill,
    Ink stateLine,
    Ink accent,
    Ink success,
    Ink warning,
    Ink danger) {
  public static final Colours LIGHT =
      of(
          0xffffff, 0x1f2328, 0x656d76, 0x66717e, 0xf0f5fc, 0x3b4f6b, 0x0969da, 0x1a7f37, 0xbc6c00,
          0xcf222e);
  public static final Colours DARK =
      of(
          0x0d1117, 0xe6edf3, 0x9198a1, 0x8b96a5, 0x1a2333, 0x9db2d0, 0x58a6ff, 0x3fb950, 0xe3a62b,
          0xff7b72);

  private static Colours of(int... rgb) {
    Ink[] inks = Arrays.stream(rgb).mapToObj(Ink::of).toArray(Ink[]::new);
    return new Colours(
        inks[0], inks[1], inks[2], inks[3], inks[4], inks[5], inks[6], inks[7], inks[8], inks[9]);
  }

  /** An opaque wash of a colour, for use behind text. */
  public Ink tint(Ink ink) {
    return paper.towards(ink, 0.13);
  }
}
