package lockstep.simulator.internal.replay;

import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.simulator.internal.binding.CompiledBinding;
import lockstep.simulator.internal.binding.Guards;
import lockstep.simulator.internal.binding.Notes;
import lockstep.simulator.internal.hybrid.HybridGuards;
import lockstep.simulator.internal.inference.StateSpace;
import org.jspecify.annotations.Nullable;

/** What all the runs of one model over one trace share. Thread-safe. */
final class Plan {
  final Tables tables;
  final ReplayOptions options;
  final CompiledBinding binding;
  final boolean hybrid;

  /** Whether an instance that has lost its place finds it again by inference. */
  final boolean infers;

  /** Whether the trace is a list of events, which is known before its first event is run. */
  volatile boolean list;

  /** The latest line so far before which some CPU's events were overwritten, or 0. */
  volatile long wrapLine;

  private final StateSpace space;

  Plan(Model model, ReplayOptions options) {
    this.options = options;
    tables = Tables.of(model);
    if (tables.automata().isEmpty()) {
      throw new InputException("the model has no automaton to replay against");
    }
    binding = new CompiledBinding(tables, options.pid(), options.monitor());
    if (options.sync() == ReplayOptions.Sync.START && !binding.hasStartEvents()) {
      throw new InputException("the model's binding has no start event to wait for");
    }
    infers = options.sync() == ReplayOptions.Sync.INFER || !binding.hasStartEvents();
    hybrid = model.enabledAutomata().stream().anyMatch(Automaton::isHybrid);
    space = StateSpace.of(tables);
  }

  StateSpace newSpace() {
    return space.fork();
  }

  @Nullable Guards newGuards() {
    return hybrid ? HybridGuards.of(tables) : null;
  }

  Notes newNotes() {
    return new Notes(binding, hybrid);
  }

  boolean lacksThread() {
    return binding.needsThread() && options.pid().isEmpty();
  }

  boolean beginsInInitialState() {
    return options.sync() == ReplayOptions.Sync.INITIAL
        || (options.sync() == ReplayOptions.Sync.AUTO && list);
  }
}
