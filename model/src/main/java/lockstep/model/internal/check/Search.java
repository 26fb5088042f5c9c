package lockstep.model.internal.check;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import lockstep.model.internal.check.explicit.ExplicitEngine;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.check.search.Run;
import lockstep.model.internal.check.symbolic.SymbolicEngine;
import lockstep.model.internal.support.LimitException;

/** Puts an inquiry to the engines. */
final class Search {
  /** The explicit engine fills this, with some tens of thousands of states, in no time. */
  private static final long SMALL_MODEL_BYTES = 1 << 20;

  /** Only the part that is used takes memory. */
  private static final long SYMBOLIC_STACK_BYTES = 256L << 20;

  private Search() {}

  static Answers run(Inquiry inquiry, Engine engine, Budget budget) {
    return switch (engine) {
      case EXPLICIT -> explicit(inquiry, budget);
      case SYMBOLIC -> await(startSymbolic(inquiry, budget));
      case AUTO -> {
        Answers small = explicit(inquiry, budget.atMost(SMALL_MODEL_BYTES));
        yield small.limit().isEmpty() ? small : race(inquiry, budget);
      }
    };
  }

  /** A run to the nearest goal, if any can be reached. Throws at a limit. */
  static Optional<Run> nearest(Inquiry inquiry, Engine engine, Budget budget) {
    return run(inquiry, engine, budget).requireComplete().runs().values().stream().findFirst();
  }

  /** Nothing that is cheap to see in a model tells which engine will be faster, so both try. */
  private static Answers race(Inquiry inquiry, Budget budget) {
    var explicitRuns = new AtomicBoolean(true);
    var over = new AtomicBoolean();
    CompletableFuture<Answers> symbolic =
        startSymbolic(inquiry, budget.against(explicitRuns::get, over::get));
    BooleanSupplier symbolicWon = () -> symbolic.isDone() && await(symbolic).limit().isEmpty();
    try {
      Answers explicit = explicit(inquiry, budget.against(() -> !symbolic.isDone(), symbolicWon));
      if (explicit.limit().isEmpty()) {
        return explicit;
      }
      explicitRuns.set(false);
      Answers other = await(symbolic);
      return (other.limit().isEmpty() || other.isCounted()) ? other : explicit;
    } catch (CancellationException e) {
      // Either the caller has cancelled, which this throws again, or the symbolic engine has won.
      budget.stopIfCancelled();
      return await(symbolic);
    } finally {
      over.set(true);
    }
  }

  private static Answers explicit(Inquiry inquiry, Budget budget) {
    return withinLimits(answers -> ExplicitEngine.search(inquiry, budget, answers), budget);
  }

  private static CompletableFuture<Answers> startSymbolic(Inquiry inquiry, Budget budget) {
    return CompletableFuture.supplyAsync(
        () -> withinLimits(answers -> SymbolicEngine.search(inquiry, budget, answers), budget),
        work -> {
          var thread = new Thread(null, work, "symbolic engine", SYMBOLIC_STACK_BYTES);
          thread.setDaemon(true);
          thread.start();
        });
  }

  private static Answers withinLimits(Consumer<Answers> engine, Budget budget) {
    var answers = new Answers();
    try {
      engine.accept(answers);
    } catch (LimitException e) {
      answers.cutShort(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      answers.cutShort(budget.outOfMemory());
    }
    return answers;
  }

  private static Answers await(CompletableFuture<Answers> search) {
    try {
      return search.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
