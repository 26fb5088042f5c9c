package lockstep.simulator.internal.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lockstep.simulator.internal.binding.Shortfall;

/** Counts violations and groups them by cause, in memory that does not grow with their number. */
final class Ledger {
  private static final int MAX_CAUSES = 1000;
  private static final int LINES_PER_CAUSE = 5;

  private static final class Group {
    final int number;
    final Violation first;
    final List<Long> lines = new ArrayList<>();
    long count;

    Group(int number, Violation first) {
      this.number = number;
      this.first = first;
    }
  }

  private final int maxListed;
  private final List<Violation> listed = new ArrayList<>();
  private final Map<Diagnosis.CauseKey, Group> groups = new LinkedHashMap<>();
  private long count;
  private long timeouts;
  private long retracted;

  Ledger(int maxListed) {
    this.maxListed = maxListed;
  }

  /** Returns the number of its cause, in order of first occurrence, or -1 past the limit. */
  int add(Diagnosis diagnosis, long line, Supplier<Violation> explanation) {
    count++;
    timeouts += diagnosis.cause.guard() && diagnosis.event.equals(Violation.TIMEOUT) ? 1 : 0;
    Group group = groups.get(diagnosis.cause);
    boolean opens = group == null && groups.size() < MAX_CAUSES;
    if (opens || listed.size() < maxListed) {
      Violation violation = explanation.get();
      if (listed.size() < maxListed) {
        listed.add(violation);
      }
      if (opens) {
        group = new Group(groups.size(), violation);
        groups.put(diagnosis.cause, group);
      }
    }
    if (group == null) {
      return -1;
    }
    if (group.count++ < LINES_PER_CAUSE) {
      group.lines.add(line);
    }
    return group.number;
  }

  void retract() {
    retracted += count;
    count = 0;
    timeouts = 0;
    listed.clear();
    groups.clear();
  }

  long count() {
    return count;
  }

  long refusedEvents() {
    return count - timeouts;
  }

  long retracted() {
    return retracted;
  }

  List<Violation> listed() {
    return List.copyOf(listed);
  }

  /** In order of first occurrence. */
  List<Cause> causes(Shortfall shortfall) {
    return groups.values().stream()
        .map(
            group ->
                new Cause(
                    group.first,
                    group.count,
                    List.copyOf(group.lines),
                    isDoubtful(group.first, shortfall)))
        .toList();
  }

  private static boolean isDoubtful(Violation violation, Shortfall shortfall) {
    return violation.blockedBy().stream()
            .noneMatch(refusal -> shortfall.checkable().contains(refusal.automaton()))
        && (!shortfall.fields().isEmpty()
            || violation.missing().stream().anyMatch(shortfall.events()::contains));
  }
}
