package lockstep.simulator.internal.latency;

import java.util.Locale;

/** The stretches of thread time that delay the scheduler. Interrupt time is not part of them. */
public enum Variable {
  POID("POID", "preemption or IRQs disabled by a thread"),
  DST("DST", "scheduler tail: from masking IRQs to its return"),
  PAIE("PAIE", "preemption and IRQs enabled, with a reschedule pending"),
  PSD("PSD", "preemption disabled to schedule"),
  /** All that a stock kernel's trace gives: it does not tell POID from PSD. */
  SECTION("Section", "preemption or IRQs disabled, the scheduler included");

  private final String title;
  private final String meaning;

  Variable(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  public String title() {
    return title;
  }

  public String meaning() {
    return meaning;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return title.toLowerCase(Locale.ROOT);
  }
}
