package lockstep.simulator.internal.latency;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;

/**
 * Solves the thesis's equation 24, L = max(DST, POID) + PAIE + PSD + I(L), where I(L) is the time
 * that interrupts take in a window of length L. A window includes both its ends.
 */
final class BoundSolver {
  /** A sporadic bound is given up once its interrupts pass ten seconds. */
  private static final long HORIZON_NANOS = 10_000_000_000L;

  private final List<Bound.Share> threads;
  private final long interferenceFree;
  private final List<Interrupt> sources;
  private final Progress progress;

  BoundSolver(ToLongFunction<Variable> worst, List<Interrupt> sources, Progress progress) {
    Variable blocking =
        worst.applyAsLong(Variable.DST) > worst.applyAsLong(Variable.POID)
            ? Variable.DST
            : Variable.POID;
    this.threads =
        Stream.of(blocking, Variable.PAIE, Variable.PSD)
            .map(variable -> new Bound.Share(variable.title(), worst.applyAsLong(variable)))
            .toList();
    this.interferenceFree = threads.stream().mapToLong(Bound.Share::nanos).sum();
    this.sources = sources;
    this.progress = progress;
    if (sources.stream().mapToDouble(each -> (double) each.count() * (double) wcet(each)).sum()
        > Long.MAX_VALUE / 2.0) {
      throw new LimitException("the interrupts add up to more than a century");
    }
  }

  Bound solve(Characterization characterization) {
    return switch (characterization) {
      case NONE -> solved(characterization, each -> 0);
      case WORST_SINGLE -> {
        Optional<Interrupt> worst =
            sources.stream()
                .filter(each -> each.kind() != Interrupt.Kind.NMI)
                .max(Comparator.comparingLong(BoundSolver::wcet));
        yield solved(
            characterization,
            each ->
                each.kind() == Interrupt.Kind.NMI || worst.equals(Optional.of(each))
                    ? wcet(each)
                    : 0);
      }
      case SINGLE_OF_EACH -> solved(characterization, BoundSolver::wcet);
      case SPORADIC -> sporadic();
      case SLIDING_WINDOW, SLIDING_WINDOW_WCET -> sliding(characterization);
    };
  }

  private static long wcet(Interrupt source) {
    return source.durations().max();
  }

  private Bound solved(Characterization characterization, ToLongFunction<Interrupt> share) {
    return new Bound.Solved(
        characterization,
        threads,
        sources.stream()
            .map(each -> new Bound.Share(each.title(), share.applyAsLong(each)))
            .filter(each -> each.nanos() > 0)
            .toList());
  }

  private Bound sporadic() {
    if (saturated()) {
      return diverges("the interrupts could fill the CPU");
    }
    for (long window = interferenceFree; window - interferenceFree <= HORIZON_NANOS; ) {
      progress.stopIfCancelled();
      long next = interferenceFree;
      for (Interrupt source : sources) {
        next += sporadicShare(source, window);
      }
      if (next == window) {
        long solution = window;
        return solved(Characterization.SPORADIC, each -> sporadicShare(each, solution));
      }
      window = next;
    }
    return diverges("the interrupts could take more than 10 s");
  }

  private static long sporadicShare(Interrupt source, long window) {
    return recurs(source)
        ? (window / source.shortestGap().orElseThrow() + 1) * wcet(source)
        : wcet(source);
  }

  private static boolean recurs(Interrupt source) {
    return wcet(source) > 0 && source.shortestGap().isPresent();
  }

  /** Whether the sum of oWCET / oMIAT reaches 1, in exact arithmetic. */
  private boolean saturated() {
    BigInteger busy = BigInteger.ZERO;
    BigInteger whole = BigInteger.ONE;
    for (Interrupt source : sources) {
      if (recurs(source)) {
        BigInteger gap = BigInteger.valueOf(source.shortestGap().orElseThrow());
        busy = busy.multiply(gap).add(whole.multiply(BigInteger.valueOf(wcet(source))));
        whole = whole.multiply(gap);
      }
    }
    return busy.compareTo(whole) >= 0;
  }

  private Bound diverges(String outcome) {
    Interrupt cause =
        sources.stream()
            .filter(each -> wcet(each) > 0)
            .max(
                Comparator.comparingDouble(
                    each ->
                        (double) wcet(each) / (double) each.shortestGap().orElse(Long.MAX_VALUE)))
            .orElseThrow();
    String arrivals =
        recurs(cause)
            ? " and can arrive every " + Durations.format(cause.shortestGap().orElseThrow())
            : "";
    return new Bound.Diverges(
        Characterization.SPORADIC,
        cause,
        "%s runs for up to %s%s, so %s"
            .formatted(cause.title(), Durations.format(wcet(cause)), arrivals, outcome));
  }

  /**
   * Each pass finds every source's busiest window in O(n). Between passes those windows grow where
   * they lie, which never overshoots the least solution and spares an interrupt storm a pass per
   * step.
   */
  private Bound sliding(Characterization characterization) {
    Map<Interrupt, Burst> bursts = new LinkedHashMap<>();
    sources.forEach(
        each ->
            bursts.put(
                each, new Burst(each, characterization == Characterization.SLIDING_WINDOW_WCET)));
    Burst[] all = bursts.values().toArray(Burst[]::new);
    long window = interferenceFree;
    long before;
    do {
      progress.stopIfCancelled();
      before = window;
      for (Burst burst : all) {
        burst.moveToBusiest(window);
      }
      for (long grown = -1; grown != window; ) {
        grown = window;
        window = interferenceFree;
        for (Burst burst : all) {
          window += burst.growTo(grown);
        }
      }
    } while (window != before);
    return solved(characterization, each -> Objects.requireNonNull(bursts.get(each)).time());
  }
}
