package lockstep.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.inference.StateSpace;
import lockstep.simulator.internal.trace.Flags;
import org.jspecify.annotations.Nullable;

/** Finds out why an event is refused, once for each situation. For one thread. */
final class Diagnoser {
  /** What the remembered situations may weigh: each its states, and a fixed part. */
  private static final int MAX_WEIGHT = 1 << 20;

  private static final int FIXED_WEIGHT = 256;

  /** The flags are {@code null} if the line has none. */
  private record Situation(StateSet states, int event, @Nullable Masks masks) {}

  private record Masks(boolean preemptionOff, boolean irqsOff) {}

  private final Plan plan;
  private final Tables tables;
  private final StateSpace space;
  private final List<Integer> disablesPreemption;
  private final Map<Situation, Diagnosis> known = new HashMap<>();
  private long weight;

  Diagnoser(Plan plan, StateSpace space) {
    this.plan = plan;
    this.tables = plan.tables;
    this.space = space;
    disablesPreemption = plan.binding.eventsOf("preempt_disable");
  }

  Diagnosis ofRefusal(StateSet states, int event, int flags) {
    if (weight > MAX_WEIGHT) {
      known.clear();
      weight = 0;
    }
    // The line of a preempt_disable already counts that event in its depth.
    int depth = Flags.preemptDepth(flags) - (disablesPreemption.contains(event) ? 1 : 0);
    Masks masks = flags == Flags.NONE ? null : new Masks(depth > 0, Flags.irqsOff(flags));
    return known.computeIfAbsent(new Situation(states, event, masks), this::diagnose);
  }

  Diagnosis ofVeto(StateSet states, String event, Guards.Veto veto) {
    var refuser = new Diagnosis.Refuser(veto.automaton(), states.possible(veto.automaton()), true);
    return new Diagnosis(event, List.of(refuser), "", veto.reason(), List::of);
  }

  /**
   * The flags contradict the model if the event is legal once the model has caught up with them:
   * after untraced events that switch preemption or interrupts to what the flags show.
   */
  private Diagnosis diagnose(Situation situation) {
    StateSet states = situation.states();
    weight += FIXED_WEIGHT + states.size();
    int event = situation.event();
    Masks masks = situation.masks();
    List<Integer> repair = List.of();
    List<String> facts = new ArrayList<>();
    if (masks != null) {
      List<Integer> preemption =
          masks.preemptionOff() ? disablesPreemption : plan.binding.eventsOf("preempt_enable");
      List<Integer> irqs = plan.binding.eventsOf(masks.irqsOff() ? "irq_disable" : "irq_enable");
      int[] events =
          Stream.concat(preemption.stream(), irqs.stream()).mapToInt(e -> e).sorted().toArray();
      repair = boxed(space.runToAllow(states, event, events));
      if (repair.stream().anyMatch(preemption::contains)) {
        facts.add(masks.preemptionOff() ? "preemption was off" : "preemption was on");
      }
      if (repair.stream().anyMatch(irqs::contains)) {
        facts.add(masks.irqsOff() ? "interrupts were off" : "interrupts were on");
      }
    }
    List<Integer> preferred = repair;
    return new Diagnosis(
        tables.eventName(event),
        refusers(states, event),
        Wording.list(facts),
        "",
        () -> missing(states, event, preferred));
  }

  private List<String> missing(StateSet states, int event, List<Integer> preferred) {
    List<Integer> run = preferred.size() == 1 ? preferred : boxed(space.runToAllow(states, event));
    boolean asGood = run.isEmpty() || run.size() == preferred.size();
    return (asGood ? preferred : run).stream().map(tables::eventName).toList();
  }

  private static List<Integer> boxed(Optional<int[]> run) {
    return run.map(events -> Arrays.stream(events).boxed().toList()).orElse(List.of());
  }

  /** Those that refuse whatever the state is; if there is none, all that refuse in some state. */
  private List<Diagnosis.Refuser> refusers(StateSet states, int event) {
    List<Diagnosis.Refuser> refusers = new ArrayList<>();
    for (int automaton : tables.participants(event)) {
      AutomatonTable table = tables.automaton(automaton);
      int[] possible = states.possible(automaton);
      int[] refusing =
          Arrays.stream(possible)
              .filter(state -> table.target(state, event) == AutomatonTable.REFUSED)
              .toArray();
      if (refusing.length > 0) {
        refusers.add(
            new Diagnosis.Refuser(automaton, refusing, refusing.length == possible.length));
      }
    }
    List<Diagnosis.Refuser> certain = refusers.stream().filter(Diagnosis.Refuser::certain).toList();
    return certain.isEmpty() ? List.copyOf(refusers) : certain;
  }
}
