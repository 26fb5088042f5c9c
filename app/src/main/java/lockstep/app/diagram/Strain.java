package lockstep.app.diagram;

/**
 * How cramped a diagram is.
 *
 * @param faults states that crowd, edges that run through a state, labels far from their edge
 * @param blemishes short edges, and labels that could be taken for another edge's
 */
record Strain(int faults, int blemishes) {
  static final Strain NONE = new Strain(0, 0);
  static final Strain FAULT = new Strain(1, 0);
  static final Strain BLEMISH = new Strain(0, 1);

  Strain plus(Strain other) {
    return new Strain(faults + other.faults, blemishes + other.blemishes);
  }

  double total() {
    return faults + 0.45 * blemishes;
  }
}
