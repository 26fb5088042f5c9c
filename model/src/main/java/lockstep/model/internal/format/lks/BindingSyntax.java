package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Condition;

/** Reads and writes the binding block. */
final class BindingSyntax {
  private BindingSyntax() {}

  static Binding read(String file, Outline.Block block, Scope events) {
    var head = new Cursor(file, block.head());
    head.take();
    Binding.Instances instances = head.oneOf(Binding.Instances.values());
    head.end();
    String translator = "";
    var parameterNames = new Scope("parameter", List.of());
    List<Binding.Parameter> parameters = new ArrayList<>();
    List<Binding.Rule> rules = new ArrayList<>();
    for (Statement statement : block.body()) {
      var cursor = new Cursor(file, statement);
      if (cursor.accept("on")) {
        String name = cursor.name("a tracepoint").text();
        String tracepoint =
            cursor.accept(":") ? name + ":" + cursor.name("a tracepoint").text() : name;
        rules.add(readRule(cursor, tracepoint, false, events));
      } else if (cursor.accept("else")) {
        if (rules.isEmpty()) {
          throw cursor.error(statement.first(), "'else' needs an 'on' rule before it");
        }
        rules.add(readRule(cursor, rules.get(rules.size() - 1).tracepoint(), true, events));
      } else if (cursor.accept("param")) {
        String name = parameterNames.declare(cursor, cursor.name("the parameter's name"));
        cursor.expect("=");
        parameters.add(new Binding.Parameter(name, cursor.value()));
      } else if (cursor.accept("translator")) {
        if (!translator.isEmpty()) {
          throw cursor.error(statement.first(), "a binding has one translator at most");
        }
        translator = cursor.name("the translator's name").text();
      } else {
        throw LksParser.strayStatement(cursor, statement, "the next block");
      }
      cursor.end();
    }
    return new Binding(instances, translator, parameters, rules);
  }

  private static Binding.Rule readRule(
      Cursor cursor, String tracepoint, boolean otherwise, Scope events) {
    Condition condition = cursor.accept("if") ? ConditionSyntax.read(cursor) : Condition.ALWAYS;
    cursor.expect("emit");
    String event = events.use(cursor, cursor.name("an event"));
    String key = cursor.accept("key") ? cursor.name("a field").text() : "";
    Binding.Start start = Binding.Start.NO;
    if (cursor.accept("start")) {
      start = Binding.Start.START;
    } else if (cursor.accept("start_run")) {
      start = Binding.Start.START_RUN;
    }
    return new Binding.Rule(tracepoint, otherwise, condition, event, key, start);
  }

  static void write(Binding binding, Lines out) {
    out.open("binding " + keyword(binding.instances()));
    if (!binding.translator().isEmpty()) {
      out.inner("translator " + Syntax.name(binding.translator()));
    }
    for (Binding.Parameter parameter : binding.parameters()) {
      out.inner("param " + Syntax.name(parameter.name()) + " = " + Syntax.name(parameter.value()));
    }
    for (Binding.Rule rule : binding.rules()) {
      String tracepoint = rule.tracepoint();
      out.inner(
          (rule.otherwise()
                  ? "else"
                  : "on "
                      + (tracepoint.matches("\\w+:\\w+") ? tracepoint : Syntax.name(tracepoint)))
              + ConditionSyntax.clause("if", rule.condition())
              + " emit "
              + Syntax.name(rule.event())
              + (rule.key().isEmpty() ? "" : " key " + Syntax.name(rule.key()))
              + (rule.start() == Binding.Start.NO ? "" : " " + keyword(rule.start())));
    }
  }

  private static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
