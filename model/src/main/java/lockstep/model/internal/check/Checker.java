package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/** Checks the composition of a model's enabled automata. */
public final class Checker {
  private Checker() {}

  public static CheckReport check(Model model) {
    return check(Tables.of(model), CheckOptions.DEFAULT, Progress.NONE);
  }

  /**
   * Runs every check.
   *
   * @throws IncompleteCheck when time or memory runs out
   * @throws CancellationException once {@code progress} is cancelled
   */
  public static CheckReport check(Tables tables, CheckOptions options, Progress progress) {
    var hazards = new Hazards(tables);
    List<Goal> goals = new ArrayList<>(hazards.goals());
    Redundancy redundancy = options.redundancy() ? new Redundancy(tables, goals) : null;
    Answers answers =
        Search.run(
            Inquiry.whole(tables, goals, hazards.goals().size()),
            options.engine(),
            options.budget(progress));

    List<Finding> findings = new ArrayList<>(LocalFindings.of(tables));
    findings.addAll(hazards.findings(answers));
    findings.addAll(ProductFindings.of(tables, answers));
    findings.sort(Comparator.comparing(Finding::kind));
    Optional<String> limit = answers.limit();
    Labels labels = tables.model().labels();
    var report =
        new CheckReport(
            tables.automata().size(),
            (int)
                tables.model().events().stream()
                    .map(e -> labels.whole(e.name()))
                    .distinct()
                    .count(),
            answers.states(),
            answers.transitions(),
            oncePerWholeEvent(findings, labels),
            redundancy == null || limit.isPresent() ? List.of() : redundancy.names(answers),
            notes(tables.model()));
    if (limit.isPresent()) {
      throw new IncompleteCheck(limit.get(), report, answers.isCounted());
    }
    return report;
  }

  /** The cases into which guards split an event would each repeat the same finding. */
  private static List<Finding> oncePerWholeEvent(List<Finding> findings, Labels labels) {
    Set<List<?>> seen = new HashSet<>();
    List<Finding> kept = new ArrayList<>();
    for (Finding found : findings) {
      String state = found.kind() == Finding.Kind.UNCONTROLLABLE ? null : found.state();
      String event = found.event();
      if (event == null
          || seen.add(Arrays.asList(found.kind(), found.automaton(), state, labels.whole(event)))) {
        kept.add(found);
      }
    }
    return List.copyOf(kept);
  }

  /** What a reader must know about any verdict on this model. */
  static List<String> notes(Model model) {
    List<String> hybrid =
        model.enabledAutomata().stream().filter(Automaton::isHybrid).map(Automaton::name).toList();
    return hybrid.isEmpty()
        ? List.of()
        : List.of(
            "The verdict ignores the guards, clocks and invariants of "
                + Wording.list(hybrid)
                + ".");
  }
}
