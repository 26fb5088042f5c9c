package lockstep.model.internal.automata;

import java.util.List;

/**
 * How the lines of a kernel trace become the model's events.
 *
 * @param translator the name of built-in code that does what rules cannot, or ""
 * @param parameters values for the names that guards and invariants use
 * @param rules tried in order on every line; each that applies gives one event
 */
public record Binding(
    Instances instances, String translator, List<Parameter> parameters, List<Rule> rules) {

  public Binding {
    parameters = List.copyOf(parameters);
    rules = List.copyOf(rules);
  }

  /** What one running copy of the model watches. */
  public enum Instances {
    GLOBAL,
    PER_CPU,
    PER_TASK
  }

  /** What an event does to an instance that is not being watched yet. */
  public enum Start {
    /** Nothing. */
    NO,
    /** Puts it in the initial state. */
    START,
    /** Puts it in the initial state, and then happens. */
    START_RUN
  }

  /** A named value, such as {@code threshold_jiffies = 1000}. */
  public record Parameter(String name, String value) {}

  /**
   * Turns a tracepoint into an event.
   *
   * @param tracepoint its name, with or without the {@code subsystem:} prefix
   * @param otherwise true for an {@code else}: it has the tracepoint of the rule before it, and
   *     applies only if no rule has since the last one that is not an {@code else}, that included
   * @param key the field that names the instance, or "" for the line's CPU or running task
   */
  public record Rule(
      String tracepoint,
      boolean otherwise,
      Condition condition,
      String event,
      String key,
      Start start) {

    public Rule withEvent(String value) {
      return new Rule(tracepoint, otherwise, condition, value, key, start);
    }
  }

  public Binding withRules(List<Rule> value) {
    return new Binding(instances, translator, parameters, value);
  }
}
