package lockstep.model.internal.monitor;

import java.util.Arrays;
import lockstep.model.internal.support.InputException;

/** Where a monitor is to run. */
public enum MonitorTarget {
  /** A loadable module for an unmodified kernel. */
  MODULE("module"),
  /** Built into the kernel, as a monitor of its runtime verification subsystem. */
  LINUX_6_1("6.1"),
  LINUX_6_12("6.12");

  private final String label;

  MonitorTarget(String label) {
    this.label = label;
  }

  /** What users type. */
  public String label() {
    return label;
  }

  public static MonitorTarget named(String label) {
    return Arrays.stream(values())
        .filter(target -> target.label.equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("the target must be module, 6.1 or 6.12, not '" + label + "'"));
  }
}
