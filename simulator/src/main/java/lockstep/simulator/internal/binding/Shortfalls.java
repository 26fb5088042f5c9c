package lockstep.simulator.internal.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** Works out what a trace lacks, and which automata can be checked all the same. */
final class Shortfalls {
  private final CompiledBinding binding;
  private final Tables tables;
  private final Sightings seen;
  private final BitSet visible = new BitSet();
  private final Set<String> fields = new LinkedHashSet<>();

  /** Sets of events of which the trace cannot say which one happened; -1 stands for none. */
  private final List<List<Integer>> lookAlikes = new ArrayList<>();

  private Shortfalls(CompiledBinding binding, Sightings seen) {
    this.binding = binding;
    this.tables = binding.tables;
    this.seen = seen;
  }

  static Shortfall of(CompiledBinding binding, Sightings seen) {
    return binding.usesMonitorLines()
        ? ofMonitor(binding, seen)
        : new Shortfalls(binding, seen).ofTracepoints();
  }

  private static Shortfall ofMonitor(CompiledBinding binding, Sightings seen) {
    List<String> needed = List.of("rv:event_" + binding.monitor, "rv:error_" + binding.monitor);
    return new Shortfall(
        seen.monitorLines ? List.of() : needed,
        List.of(),
        List.of(),
        List.of(),
        recordCommand(needed),
        false,
        "");
  }

  private Shortfall ofTracepoints() {
    List<String> needed = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int t = 0; t < binding.tracepoints.size(); t++) {
      if (binding.eventsOf.get(t).stream().anyMatch(this::matters)) {
        needed.add(binding.tracepoints.get(t));
        if (seen.tracepoints[t]) {
          examine(t);
        } else {
          missing.add(binding.tracepoints.get(t));
        }
      }
    }
    if (binding.translator != null) {
      for (List<String> alike : binding.translator.lookAlikes(this::recorded, seen.flags)) {
        lookAlikes.add(alike.stream().map(tables::eventIndex).toList());
      }
    }
    int[] invisible =
        IntStream.range(0, tables.eventCount())
            .filter(e -> matters(e) && !visible.get(e))
            .toArray();
    return new Shortfall(
        List.copyOf(missing),
        List.copyOf(fields),
        Arrays.stream(invisible).mapToObj(tables::eventName).toList(),
        tables.automata().stream().filter(this::isCheckable).map(AutomatonTable::name).toList(),
        recordCommand(needed),
        binding.pid.isPresent() && !seen.thread,
        seen.monitorLines ? binding.monitor : "");
  }

  private boolean matters(int event) {
    return tables.participants(event).length > 0 || binding.startOf[event] != Binding.Start.NO;
  }

  private boolean recorded(String tracepoint) {
    int index = binding.indexOf(tracepoint);
    return index >= 0 && seen.tracepoints[index];
  }

  /** A rule that tests what no line has never applies, and its events go to its else, if any. */
  private void examine(int tracepoint) {
    CompiledRule[] rules = binding.rules[tracepoint];
    List<Integer> events = binding.eventsOf.get(tracepoint);
    events.subList(rules.length, events.size()).forEach(visible::set);
    for (int r = 0; r < rules.length; r++) {
      List<LineCheck> blind =
          rules[r].tests().stream()
              .filter(test -> seen.unanswered[test.id] && !seen.answered[test.id])
              .toList();
      if (blind.isEmpty()) {
        visible.set(rules[r].event);
        continue;
      }
      List<Integer> alike = new ArrayList<>(List.of(rules[r].event));
      for (int next = r + 1; next < rules.length && rules[next].rule.otherwise(); next++) {
        alike.add(rules[next].event);
      }
      lookAlikes.add(alike);
      if (alike.stream().anyMatch(this::matters)) {
        String name = CompiledBinding.bare(binding.tracepoints.get(tracepoint));
        for (LineCheck test : blind) {
          fields.add(
              test.readsFlags() ? Shortfall.FLAGS : test.comparison.subject() + " on " + name);
        }
      }
    }
  }

  private boolean isCheckable(AutomatonTable table) {
    return Arrays.stream(table.alphabet()).anyMatch(visible::get)
        && lookAlikes.stream().allMatch(alike -> treatsAlike(table, alike))
        && Arrays.stream(table.alphabet())
            .filter(e -> !visible.get(e))
            .filter(e -> lookAlikes.stream().noneMatch(all -> all.size() > 1 && all.contains(e)))
            .allMatch(e -> neverMoves(table, e));
  }

  private static boolean neverMoves(AutomatonTable table, int event) {
    return IntStream.range(0, table.stateCount())
        .allMatch(s -> Arrays.stream(table.targets(s, event)).allMatch(target -> target == s));
  }

  private static boolean treatsAlike(AutomatonTable table, List<Integer> events) {
    return IntStream.range(0, table.stateCount())
        .allMatch(
            s ->
                events.stream()
                    .allMatch(
                        e -> Arrays.equals(moves(table, s, e), moves(table, s, events.get(0)))));
  }

  private static int[] moves(AutomatonTable table, int state, int event) {
    return table.observes(event) ? table.targets(state, event) : new int[] {state};
  }

  private static String recordCommand(List<String> tracepoints) {
    return tracepoints.stream()
        .map(name -> name.matches("[\\w:.-]+") ? name : "'" + name.replace("'", "'\\''") + "'")
        .map(name -> " -e " + name)
        .collect(Collectors.joining("", "trace-cmd record", ""));
  }
}
