package lockstep.model.internal.format.wmod;

import java.util.List;
import java.util.Set;
import lockstep.model.internal.automata.Automaton;

/**
 * An automaton as it was drawn, before its guards and actions are expanded.
 *
 * @param formulas for each edge, what must hold of the variables before and after it
 */
record GuardedAutomaton(Automaton automaton, List<Formula> formulas, Element element) {
  /**
   * An edge's guards and actions as one condition.
   *
   * @param writes the variables whose next value it speaks of; it leaves the others alone
   */
  record Formula(Term term, Set<String> writes) {
    static final Formula FREE = new Formula(Term.Whole.TRUE, Set.of());
  }
}
