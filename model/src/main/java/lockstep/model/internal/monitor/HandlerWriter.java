package lockstep.model.internal.monitor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Binding.Instances;
import lockstep.model.internal.automata.Binding.Rule;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.monitor.Tracepoint.Operand;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import org.jspecify.annotations.Nullable;

/** Turns the rules of one tracepoint into its handler. */
final class HandlerWriter {
  private final String tracepoint;
  private final @Nullable Tracepoint known;
  private final MonitorOptions options;
  private final Set<String> events;
  private final Set<String> blanks = new LinkedHashSet<>();

  private HandlerWriter(String tracepoint, MonitorOptions options, Set<String> events) {
    this.tracepoint = tracepoint;
    this.known = Tracepoint.named(tracepoint).orElse(null);
    this.options = options;
    this.events = events;
  }

  /** A handler for each tracepoint that can give one of the events, in the rules' order. */
  static List<Handler> write(List<Rule> rules, Set<String> events, MonitorOptions options) {
    Map<String, List<List<Rule>>> chains = new LinkedHashMap<>();
    List<Handler> unfed = new ArrayList<>();
    Set<String> functions = new HashSet<>();
    List<Rule> chain = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.tracepoint().isEmpty()) {
        var writer = new HandlerWriter("", options, events);
        unfed.add(writer.handler("emit_" + rule.event(), List.of(List.of(rule)), functions));
        continue;
      }
      if (!rule.otherwise()) {
        chain = new ArrayList<>();
        String name = rule.tracepoint().substring(rule.tracepoint().indexOf(':') + 1);
        chains.computeIfAbsent(name, unused -> new ArrayList<>()).add(chain);
      }
      chain.add(rule);
    }
    List<Handler> handlers = new ArrayList<>();
    chains.forEach(
        (name, all) -> {
          List<List<Rule>> useful =
              all.stream()
                  .map(each -> trimmed(each, events))
                  .filter(each -> !each.isEmpty())
                  .toList();
          if (!useful.isEmpty()) {
            var writer = new HandlerWriter(name, options, events);
            handlers.add(writer.handler("on_" + name.replaceAll("\\W", "_"), useful, functions));
          }
        });
    handlers.addAll(unfed);
    return handlers;
  }

  /** A rule with its {@code else} rules, up to the last that can apply and gives a wanted event. */
  private static List<Rule> trimmed(List<Rule> chain, Set<String> events) {
    int end = 0;
    for (int i = 0; i < chain.size(); i++) {
      if (events.contains(chain.get(i).event())) {
        end = i + 1;
      }
      if (chain.get(i).condition().isAlways()) {
        break;
      }
    }
    return chain.subList(0, end);
  }

  private Handler handler(String wanted, List<List<Rule>> chains, Set<String> functions) {
    String function = Names.fresh(wanted, functions::contains);
    functions.add(function);
    if (tracepoint.isEmpty()) {
      blanks.add("no rule of the binding emits " + chains.get(0).get(0).event());
    } else if (known == null) {
      blanks.add(
          "the tracepoint "
              + tracepoint
              + " is unknown"
              + Wording.didYouMean(tracepoint, Tracepoint.names()));
    }
    String body = chains.stream().map(this::statement).collect(Collectors.joining());
    var code = new StringBuilder();
    blanks.forEach(blank -> code.append("/* TODO: " + CText.inComment(blank) + " */\n"));
    code.append(
        known == null
            ? "static void __maybe_unused %s(void *data /* , the tracepoint's arguments */)"
                .formatted(function)
            : signature(function, known.parameters()));
    return new Handler(
        tracepoint, known, function, code + "\n{\n" + body + "}\n", List.copyOf(blanks));
  }

  private static String signature(String function, String parameters) {
    var text = new StringBuilder("static void " + function + "(void *data");
    int lineStart = 0;
    for (String parameter : parameters.split(", ", -1)) {
      boolean fits = text.length() - lineStart + parameter.length() < 80;
      lineStart = fits ? lineStart : text.length() - 16;
      text.append(fits ? ", " : ",\n\t\t").append(parameter);
    }
    return text + ")";
  }

  private String statement(List<Rule> chain) {
    if (chain.get(0).condition().isAlways()) {
      return "\t" + action(chain.get(0)) + "\n";
    }
    var text = new StringBuilder();
    for (Rule rule : chain) {
      String test = "if (" + rule.condition().format(this::test) + ")";
      text.append('\t')
          .append(!rule.otherwise() ? test : rule.condition().isAlways() ? "else" : "else " + test)
          .append("\n\t\t" + action(rule) + "\n");
    }
    return text.toString();
  }

  private String test(Comparison comparison) {
    return operand(comparison.subject())
        .map(operand -> CConditions.test(operand, comparison))
        .orElseGet(() -> "false /* TODO: " + CText.inComment(comparison.toString()) + " */");
  }

  private String action(Rule rule) {
    if (!events.contains(rule.event())) {
      return "{ /* " + CText.inComment(rule.event()) + " is not monitored */ }";
    }
    String event = rule.event() + "_" + options.name();
    String instance = instance(rule.key());
    if (options.target() == MonitorTarget.MODULE) {
      String whenIdle = rule.start() == Binding.Start.NO ? "IGNORE" : rule.start().name();
      return "emit(%s%s, %s);".formatted(instance, whenIdle, event);
    }
    String kind =
        switch (rule.start()) {
          case NO -> "event";
          case START -> "start_event";
          case START_RUN -> "start_run_event";
        };
    if (rule.start() == Binding.Start.START_RUN && options.type() == Instances.PER_TASK) {
      return "start_and_run(%s%s);".formatted(instance, event);
    }
    return "da_handle_%s_%s(%s%s);".formatted(kind, options.name(), instance, event);
  }

  /** The argument that names the instance, with its comma, if the call takes one. */
  private String instance(String key) {
    if (options.type() == Instances.GLOBAL) {
      return "";
    }
    boolean perTask = options.type() == Instances.PER_TASK;
    boolean implicit = !perTask && options.target() != MonitorTarget.MODULE;
    String here = perTask ? "current" : "raw_smp_processor_id()";
    Optional<Operand> operand = key.isEmpty() ? Optional.empty() : operand(key);
    String named = operand.map(Operand::expression).orElse(here);
    if (operand.isPresent()
        && operand.get().kind() != (perTask ? Operand.Kind.TASK : Operand.Kind.CPU)) {
      blanks.add(
          "the key %s of %s names no %s".formatted(key, tracepoint, perTask ? "task" : "CPU"));
      operand = Optional.empty();
      named = here;
    }
    if (implicit && !named.equals(here)) {
      throw new InputException(
          "an in-tree per_cpu monitor cannot step another CPU's instance, as the key %s of %s asks; a module can"
              .formatted(key, tracepoint));
    }
    String todo =
        key.isEmpty() || operand.isPresent() ? "" : "/* TODO: " + CText.inComment(key) + " */ ";
    return todo + (implicit ? "" : named + ", ");
  }

  private Optional<Operand> operand(String field) {
    Operand own = known == null ? null : known.fields().get(field);
    Operand operand = own != null ? own : Tracepoint.context(field).orElse(null);
    if (operand == null && known != null) {
      blanks.add(
          "the field %s of %s is unknown%s"
              .formatted(field, tracepoint, Wording.didYouMean(field, known.fields().keySet())));
    }
    return Optional.ofNullable(operand);
  }
}
