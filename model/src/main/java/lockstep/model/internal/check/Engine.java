package lockstep.model.internal.check;

/** How the product is searched. All give the same answers, down to the traces. */
public enum Engine {
  /** Whichever of the other two answers first. */
  AUTO,
  /** Visits every state. */
  EXPLICIT,
  /** Works on decision diagrams, which hold vast but regular products. */
  SYMBOLIC
}
