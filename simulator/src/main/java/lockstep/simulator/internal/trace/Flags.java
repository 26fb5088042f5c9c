package lockstep.simulator.internal.trace;

/**
 * Reads the flags column, packed in an int by {@link TraceLine#flags}. The column has four
 * characters in old kernels, five since 5.15, and six or seven where the PREEMPT_RT patches add
 * lazy preemption.
 */
public final class Flags {
  /** The line has no flags column; every question below is then answered false or 0. */
  public static final int NONE = 0;

  private static final int DEPTH = 0xF;
  private static final int PRESENT = 1 << 4;
  private static final int IRQS_OFF = 1 << 5;
  private static final int NEED_RESCHED = 1 << 6;
  private static final int HARD_IRQ = 1 << 7;
  private static final int SOFT_IRQ = 1 << 8;
  private static final int NMI = 1 << 9;

  private Flags() {}

  static int parse(byte[] bytes, int from, int to) {
    if (from == to) {
      return NONE;
    }
    int context = from + (hasLazyColumn(bytes, from, to) ? 3 : 2);
    int flags = PRESENT | Math.max(0, Character.digit(bytes[context + 1], 16));
    if (bytes[from] == 'd' || bytes[from] == 'D') {
      flags |= IRQS_OFF;
    }
    flags |=
        switch (bytes[from + 1]) {
          case 'N', 'n', 'B', 'b' -> NEED_RESCHED;
          default -> 0;
        };
    return flags | contextOf(bytes[context]);
  }

  private static boolean hasLazyColumn(byte[] bytes, int from, int to) {
    return to - from > 5
        && contextOf(bytes[from + 2]) == 0
        && Character.digit(bytes[from + 3], 16) < 0;
  }

  private static int contextOf(byte letter) {
    return switch (letter) {
      case 'h' -> HARD_IRQ;
      case 's' -> SOFT_IRQ;
      case 'H' -> HARD_IRQ | SOFT_IRQ;
      case 'Z' -> NMI | HARD_IRQ;
      case 'z' -> NMI;
      default -> 0;
    };
  }

  public static boolean irqsOff(int flags) {
    return (flags & IRQS_OFF) != 0;
  }

  /** Whether a reschedule is pending, other than a lazy one. */
  public static boolean needResched(int flags) {
    return (flags & NEED_RESCHED) != 0;
  }

  /** In a hard interrupt's handler. Most kernels also say so in an NMI. */
  public static boolean hardIrq(int flags) {
    return (flags & HARD_IRQ) != 0;
  }

  public static boolean softIrq(int flags) {
    return (flags & SOFT_IRQ) != 0;
  }

  public static boolean nmi(int flags) {
    return (flags & NMI) != 0;
  }

  /** How many times preemption is disabled. */
  public static int preemptDepth(int flags) {
    return flags & DEPTH;
  }
}
