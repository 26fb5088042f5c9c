package lockstep.model.internal.monitor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Binding.Rule;
import lockstep.model.internal.automata.Binding.Start;
import lockstep.model.internal.automata.Condition;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Completes a model's binding into rules that feed every event of a table and start it. */
final class MonitorRules {
  private final TransitionTable table;
  private final Consumer<String> warn;

  private MonitorRules(TransitionTable table, Consumer<String> warn) {
    this.table = table;
    this.warn = warn;
  }

  /** Rules for events outside the table stay, since an {@code else} may depend on them. */
  static List<Rule> of(
      @Nullable Binding binding,
      Binding.Instances type,
      TransitionTable table,
      Consumer<String> warn) {
    List<Rule> rules = new ArrayList<>(binding == null ? List.of() : binding.rules());
    boolean byName = binding == null || (rules.isEmpty() && binding.translator().isEmpty());
    if (binding != null
        && binding.instances() != type
        && rules.stream().anyMatch(rule -> !rule.key().isEmpty())) {
      warn.accept("the binding is written for another type, so its keys are ignored");
      rules.replaceAll(rule -> with(rule, "", rule.start()));
    }
    Set<String> fed = rules.stream().map(Rule::event).collect(Collectors.toSet());
    for (String event : table.events()) {
      if (!fed.contains(event)) {
        String tracepoint = byName ? event : "";
        rules.add(new Rule(tracepoint, false, Condition.ALWAYS, event, "", Start.NO));
      }
    }
    boolean starts =
        rules.stream()
            .anyMatch(rule -> rule.start() != Start.NO && table.events().contains(rule.event()));
    return starts ? rules : new MonitorRules(table, warn).withStarts(rules);
  }

  private List<Rule> withStarts(List<Rule> rules) {
    Map<String, Start> starts = certainStarts();
    if (starts.isEmpty()) {
      for (int event = 0; event < table.events().size(); event++) {
        if (table.next(0, event) != TransitionTable.INVALID) {
          starts.put(table.events().get(event), Start.START_RUN);
        }
      }
      warn.accept(
          starts.isEmpty()
              ? "the initial state allows no event, so the monitor never starts"
              : "no event shows that an instance is in its initial state, so it is assumed at "
                  + Wording.list(starts.keySet())
                  + ", which can give false violations; mark a rule of the binding as 'start'");
    }
    return rules.stream()
        .map(rule -> with(rule, rule.key(), starts.getOrDefault(rule.event(), Start.NO)))
        .toList();
  }

  private static Rule with(Rule rule, String key, Start start) {
    return new Rule(
        rule.tracepoint(), rule.otherwise(), rule.condition(), rule.event(), key, start);
  }

  /** The events that only ever enter the initial state, or only ever leave it. */
  private Map<String, Start> certainStarts() {
    Map<String, Start> starts = new LinkedHashMap<>();
    for (int event = 0; event < table.events().size(); event++) {
      boolean happens = false;
      boolean onlyEnters = true;
      boolean onlyLeaves = true;
      for (int state = 0; state < table.states().size(); state++) {
        int next = table.next(state, event);
        if (next != TransitionTable.INVALID) {
          happens = true;
          onlyEnters &= next == 0;
          onlyLeaves &= state == 0;
        }
      }
      if (happens && (onlyEnters || onlyLeaves)) {
        starts.put(table.events().get(event), onlyEnters ? Start.START : Start.START_RUN);
      }
    }
    return starts;
  }
}
