package lockstep.simulator.internal.latency;

/** The thesis's six assumptions about how interrupts arrive. */
public enum Characterization {
  NONE("none", "No interrupts"),
  WORST_SINGLE("worstSingle", "Worst single interrupt"),
  SINGLE_OF_EACH("singleOfEach", "Single of each"),
  SPORADIC("sporadic", "Sporadic"),
  SLIDING_WINDOW("slidingWindow", "Sliding window"),
  SLIDING_WINDOW_WCET("slidingWindowWcet", "Sliding window, oWCET");

  private final String key;
  private final String title;

  Characterization(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }
}
