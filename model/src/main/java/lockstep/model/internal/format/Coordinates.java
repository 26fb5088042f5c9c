package lockstep.model.internal.format;

import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Wording;

/** Reads the numbers of a layout. */
public final class Coordinates {
  private static final int MAX = 100_000_000;

  private Coordinates() {}

  /** A decimal number, rounded to whole pixels. */
  public static int parse(String text, Location place) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (Double.isNaN(value) || Math.abs(value) > MAX) {
      throw new InputException(
          place, "'" + text + "' is not a coordinate within " + Wording.count(MAX, "pixel"));
    }
    return (int) Math.round(value);
  }
}
