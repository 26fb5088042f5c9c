package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * How two models differ: shortest traces, each null if there is none. A trace is marked if it can
 * end with every automaton in a marked state.
 *
 * @param onlyInA allowed by the first; the second refuses its last event
 * @param markedOnlyInA marked in the first; the second refuses it or does not mark it
 */
public record Difference(
    @Nullable List<String> onlyInA,
    @Nullable List<String> onlyInB,
    @Nullable List<String> markedOnlyInA,
    @Nullable List<String> markedOnlyInB) {

  /** Compares the enabled automata. Throws {@link LimitException} when time or memory runs out. */
  public static Difference between(Model a, Model b, CheckOptions options, Progress progress) {
    Budget budget = options.budget(progress);
    Difference byCases = between(a, b, options, budget);
    return (byCases.isNone() || !(hasCases(a) || hasCases(b)))
        ? byCases
        : between(withWholeEvents(a, progress), withWholeEvents(b, progress), options, budget);
  }

  private static Difference between(Model a, Model b, CheckOptions options, Budget budget) {
    Tables first = Tables.of(a);
    Tables second = Tables.of(b);
    Excess inA = Excess.of(first, second, options.engine(), budget);
    Excess inB = Excess.of(second, first, options.engine(), budget);
    return new Difference(inA.trace(), inB.trace(), inA.markedTrace(), inB.markedTrace());
  }

  public static Difference between(Model a, Model b) {
    return between(a, b, CheckOptions.DEFAULT, Progress.NONE);
  }

  /** What a reader must know about a comparison of these models, as sentences. */
  public static List<String> notes(Model a, Model b) {
    Set<String> notes = new LinkedHashSet<>();
    for (Model model : List.of(a, b)) {
      notes.addAll(Checker.notes(model));
      for (Automaton automaton : model.enabledAutomata()) {
        automaton.defects().forEach(d -> notes.add(automaton.name() + " has a defect: " + d));
      }
    }
    return List.copyOf(notes);
  }

  private static boolean hasCases(Model model) {
    Labels labels = model.labels();
    return model.events().stream().anyMatch(e -> !labels.whole(e.name()).equals(e.name()));
  }

  /**
   * Guards split an event into cases, which each model numbers in its own way. They keep its
   * automata in step, so they can only be put together again in the product.
   */
  private static Model withWholeEvents(Model model, Progress progress) {
    if (!hasCases(model)) {
      return model;
    }
    Labels labels = model.labels();
    UnaryOperator<List<String>> whole =
        cases -> cases.stream().map(labels::whole).distinct().toList();
    Automaton product =
        Composition.of(Tables.of(model), "the model", Composition.MAX_STATES, progress);
    List<Edge> edges =
        product.edges().stream().map(edge -> edge.withLabels(whole.apply(edge.labels()))).toList();
    List<String> events = whole.apply(model.events().stream().map(Event::name).toList());
    return Model.of(
        events.stream().map(Event::named).toList(),
        List.of(product.withGraph(product.states(), edges).withExtraLabels(List.of())));
  }

  /** One of the traces, with a sentence that says what it shows. */
  public record Evidence(String claim, List<String> trace) {}

  /** The traces that there are, in words that call the models by these names. */
  public List<Evidence> evidence(String a, String b) {
    List<Evidence> all = new ArrayList<>();
    if (onlyInA != null) {
      all.add(new Evidence(allows(a, b, onlyInA), onlyInA));
    }
    if (onlyInB != null) {
      all.add(new Evidence(allows(b, a, onlyInB), onlyInB));
    }
    if (markedOnlyInA != null) {
      all.add(new Evidence(marks(a, b), markedOnlyInA));
    }
    if (markedOnlyInB != null) {
      all.add(new Evidence(marks(b, a), markedOnlyInB));
    }
    return all;
  }

  private static String allows(String one, String other, List<String> trace) {
    return trace.isEmpty()
        ? "Only " + one + " can start: " + other + " lacks an initial state"
        : "Only " + one + " allows this trace; " + other + " refuses its last event";
  }

  private static String marks(String one, String other) {
    return "This trace leads to a marked state in " + one + ", but not in " + other;
  }

  /** The verdict in one sentence. */
  public String summary() {
    if (sameTraces()) {
      return sameMarkedTraces()
          ? "Equal: the same traces and the same marked traces."
          : "Different: the same traces, but not the same marked traces.";
    }
    return sameMarkedTraces()
        ? "Different: not the same traces, though the same marked traces."
        : "Different: neither the same traces nor the same marked traces.";
  }

  public boolean sameTraces() {
    return onlyInA == null && onlyInB == null;
  }

  public boolean sameMarkedTraces() {
    return markedOnlyInA == null && markedOnlyInB == null;
  }

  public boolean isNone() {
    return sameTraces() && sameMarkedTraces();
  }
}
