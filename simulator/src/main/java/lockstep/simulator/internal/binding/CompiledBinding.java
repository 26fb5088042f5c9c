package lockstep.simulator.internal.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.product.Tables;
import lockstep.simulator.internal.trace.NameTable;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/**
 * A model's binding in the form that lines are tried against. A model without one matches events by
 * name, on each CPU. It belongs to one trace, whose first events settle {@link #usesMonitorLines}.
 */
public final class CompiledBinding {
  /** Where a kernel trace's model events are taken from. */
  enum Channel {
    UNDECIDED,
    TRACEPOINTS,
    MONITOR_LINES
  }

  final Tables tables;
  final Binding binding;
  final boolean byName;
  final OptionalInt pid;
  final @Nullable Translator translator;

  /** Each tracepoint as the binding spells it; the arrays below are beside this list. */
  final List<String> tracepoints = new ArrayList<>();

  final List<List<Integer>> eventsOf = new ArrayList<>();
  final CompiledRule[][] rules;
  final List<LineCheck> tests = new ArrayList<>();

  /** The tracepoints, and then the kernel monitor's two. */
  final NameTable lineNames;

  final NameTable eventNames;
  final NameTable stateNames;
  final Binding.Start[] startOf;
  final String monitor;
  final boolean monitorNamed;
  volatile Channel channel;

  private final Map<String, Integer> tracepointIndex = new HashMap<>();

  /**
   * Refuses a binding that cannot work.
   *
   * @param monitor the kernel monitor whose {@code rv:} lines are to be replayed, or "" to use
   *     those of the model's one automaton only if the trace has nothing better
   */
  public CompiledBinding(Tables tables, OptionalInt pid, String monitor) {
    this.tables = tables;
    this.pid = pid;
    Binding declared = tables.model().binding();
    byName = declared == null || (declared.rules().isEmpty() && declared.translator().isEmpty());
    binding = declared != null && !byName ? declared : byName(tables, declared);
    int thread = pid.orElse(TraceLine.ABSENT);
    translator =
        binding.translator().isEmpty()
            ? null
            : Translators.create(binding.translator(), tables, thread);
    startOf = new Binding.Start[tables.eventCount()];
    Arrays.fill(startOf, Binding.Start.NO);
    rules = compileRules(thread);
    boolean single = tables.automata().size() == 1;
    this.monitor = monitor.isEmpty() && single ? tables.automaton(0).name() : monitor;
    monitorNamed = !monitor.isEmpty();
    channel =
        monitorNamed ? Channel.MONITOR_LINES : single ? Channel.UNDECIDED : Channel.TRACEPOINTS;
    List<String> names = new ArrayList<>(tracepoints.stream().map(CompiledBinding::bare).toList());
    if (!this.monitor.isEmpty()) {
      names.addAll(List.of("event_" + this.monitor, "error_" + this.monitor));
    }
    lineNames = new NameTable(names);
    eventNames = new NameTable(tables.model().events().stream().map(Event::name).toList());
    List<State> states = single ? tables.automaton(0).automaton().states() : List.of();
    stateNames = new NameTable(states.stream().map(State::name).toList());
  }

  private static Binding byName(Tables tables, @Nullable Binding declared) {
    return new Binding(
        declared == null ? Binding.Instances.PER_CPU : declared.instances(),
        "",
        List.of(),
        tables.model().events().stream()
            .map(Event::name)
            .map(
                name -> new Binding.Rule(name, false, Condition.ALWAYS, name, "", Binding.Start.NO))
            .toList());
  }

  private CompiledRule[][] compileRules(int thread) {
    Map<Integer, List<CompiledRule>> byTracepoint = new HashMap<>();
    for (Binding.Rule rule : binding.rules()) {
      int event = tables.eventIndex(rule.event());
      int tracepoint = register(rule.tracepoint());
      eventsOf.get(tracepoint).add(event);
      if (rule.start() != Binding.Start.NO) {
        startOf[event] = rule.start();
      }
      byTracepoint
          .computeIfAbsent(tracepoint, unused -> new ArrayList<>())
          .add(new CompiledRule(rule, event, comparison -> compile(comparison, thread)));
    }
    if (translator != null) {
      new TreeMap<>(translator.sources())
          .forEach(
              (tracepoint, events) ->
                  eventsOf
                      .get(register(tracepoint))
                      .addAll(
                          events.stream().map(tables::eventIndex).filter(e -> e >= 0).toList()));
    }
    return IntStream.range(0, tracepoints.size())
        .mapToObj(each -> byTracepoint.getOrDefault(each, List.of()).toArray(CompiledRule[]::new))
        .toArray(CompiledRule[][]::new);
  }

  private LineCheck compile(Comparison comparison, int thread) {
    var test = new LineCheck(tests.size(), comparison, thread);
    tests.add(test);
    return test;
  }

  private int register(String tracepoint) {
    return tracepointIndex.computeIfAbsent(
        bare(tracepoint),
        unused -> {
          tracepoints.add(tracepoint);
          eventsOf.add(new ArrayList<>());
          return tracepoints.size() - 1;
        });
  }

  static String bare(String tracepoint) {
    return tracepoint.substring(tracepoint.indexOf(':') + 1);
  }

  /** A tracepoint's place in {@link #tracepoints}, or -1. */
  int indexOf(String bareName) {
    return tracepointIndex.getOrDefault(bareName, -1);
  }

  /** Whether a kernel trace means nothing to it without a thread of interest. */
  public boolean needsThread() {
    return channel != Channel.MONITOR_LINES
        && (translator != null
            || tests.stream().anyMatch(test -> test.comparison.value().equals(LineCheck.THREAD)));
  }

  public boolean hasTranslator() {
    return translator != null;
  }

  public boolean isPerTask() {
    return binding.instances() == Binding.Instances.PER_TASK;
  }

  /** Whether each instance hears from one CPU only, so that another's loss leaves it alone. */
  public boolean isLocalToCpu() {
    return binding.instances() == Binding.Instances.PER_CPU
        && binding.rules().stream().allMatch(rule -> rule.key().isEmpty());
  }

  public boolean hasStartEvents() {
    return Arrays.stream(startOf).anyMatch(start -> start != Binding.Start.NO);
  }

  public List<String> startEvents() {
    return IntStream.range(0, startOf.length)
        .filter(event -> startOf[event] != Binding.Start.NO)
        .mapToObj(tables::eventName)
        .toList();
  }

  /** The events that a tracepoint, named without its subsystem, can become. */
  public List<Integer> eventsOf(String tracepoint) {
    return indexOf(tracepoint) < 0 ? List.of() : List.copyOf(eventsOf.get(indexOf(tracepoint)));
  }

  /** Whether the events come from a kernel monitor's own lines rather than from tracepoints. */
  public boolean usesMonitorLines() {
    return channel == Channel.MONITOR_LINES;
  }

  Sightings newSightings() {
    return new Sightings(tracepoints.size(), tests.size());
  }
}
