package lockstep.simulator.internal.latency;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What has been measured on one CPU so far. */
final class Measurements {
  static final List<Variable> OF_THE_BOUND =
      List.of(Variable.POID, Variable.DST, Variable.PAIE, Variable.PSD);

  private final Distribution[] windows =
      Stream.generate(Distribution::new).limit(OF_THE_BOUND.size()).toArray(Distribution[]::new);
  private final Map<Source, Interrupt> interrupts = new HashMap<>();
  private long dropped;

  private record Source(Interrupt.Kind kind, long number) {}

  Distribution of(Variable variable) {
    return windows[variable.ordinal()];
  }

  Interrupt interrupt(Interrupt.Kind kind, long number, Supplier<String> name) {
    return interrupts.computeIfAbsent(
        new Source(kind, number), key -> new Interrupt(kind, number, name.get()));
  }

  Interrupt nmi() {
    return interrupt(Interrupt.Kind.NMI, 0, () -> "");
  }

  /** Gives up the windows that are open, because events within them are missing. */
  void drop(Mark... starts) {
    for (Mark start : starts) {
      dropped += start.isSet() ? 1 : 0;
      start.clear();
    }
  }

  long dropped() {
    return dropped;
  }

  /** The sources that ran to their end at least once. */
  List<Interrupt> finishInterrupts() {
    interrupts.values().forEach(Interrupt::finish);
    return interrupts.values().stream()
        .filter(each -> each.count() > 0)
        .sorted(Comparator.comparing(Interrupt::kind).thenComparingLong(Interrupt::number))
        .toList();
  }
}
