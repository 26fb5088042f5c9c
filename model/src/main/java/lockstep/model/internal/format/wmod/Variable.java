package lockstep.model.internal.format.wmod;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.wmod.Declarations.Component;

/**
 * A variable of a module, which becomes a generator with a state for each value.
 *
 * @param states one for each of {@code values}, in their order
 */
record Variable(String name, Set<Term> values, List<State> states) {
  static Variable read(Declarations declared, Component component) {
    Element element = component.element();
    Namespace scope = component.scope();
    List<Term> values = scope.range(element.required("VariableRange").operand());
    Predicate<Term> initial =
        predicate(declared, component, element.required("VariableInitial").operand());
    Map<String, Predicate<Term>> markings = new HashMap<>();
    for (Element marking : element.all("VariableMarking")) {
      List<Element> parts = marking.operands(2);
      for (String proposition : new EventLists(declared).resolve(parts.subList(0, 1), scope)) {
        if (!declared.propositions.contains(proposition)) {
          throw marking.error("no proposition is named '" + proposition + "'");
        }
        if (!Declarations.isStandard(proposition)) {
          declared.ignoreProposition(proposition, marking);
        }
        markings.merge(proposition, predicate(declared, component, parts.get(1)), Predicate::or);
      }
    }
    Predicate<Term> marked = markings.getOrDefault(Declarations.ACCEPTING, value -> true);
    Predicate<Term> forbidden = markings.getOrDefault(Declarations.FORBIDDEN, value -> false);
    List<State> states =
        values.stream()
            .map(
                value ->
                    new State(
                        value.toString(),
                        initial.test(value),
                        marked.test(value),
                        forbidden.test(value),
                        Condition.ALWAYS,
                        null))
            .toList();
    return new Variable(component.name(), new LinkedHashSet<>(values), states);
  }

  /** The condition that a value is one of this variable's. */
  Term admits(Term value) {
    List<Term> all = List.copyOf(values);
    if (!all.isEmpty() && all.get(0) instanceof Term.Whole) {
      return Operator.AND.of(
          Operator.AT_LEAST.of(value, all.get(0)),
          Operator.AT_MOST.of(value, all.get(all.size() - 1)));
    }
    return Operator.OR.of(
        Stream.concat(
                Stream.of(Term.Whole.FALSE),
                all.stream().map(each -> Operator.EQUAL.of(value, each)))
            .toList());
  }

  private static Predicate<Term> predicate(
      Declarations declared, Component variable, Element expression) {
    Term term = variable.scope().term(expression);
    var self = new Term.Read(variable.name(), false);
    if (!Set.of(self).containsAll(term.reads())) {
      throw expression.error(
          "'%s' speaks of more than the variable '%s', which is not supported here"
              .formatted(ExpressionText.of(expression), variable.name()));
    }
    int size = term.size();
    return value -> {
      declared.budget.spend(1 + size / 10, expression);
      return term.with(self, value).holds();
    };
  }
}
