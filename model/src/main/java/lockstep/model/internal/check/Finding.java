package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lockstep.model.internal.check.search.Run;
import lockstep.model.internal.product.Tables;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a model, and where.
 *
 * @param trace a shortest trace that shows it, or null if there is none to give; that of an
 *     uncontrollable event ends with the refused event
 * @param end by automaton, the state that the trace leads to (before a refused event); empty if
 *     there is no trace
 * @param message one or two plain sentences, without the trace
 */
public record Finding(
    Kind kind,
    @Nullable String automaton,
    @Nullable String state,
    @Nullable String event,
    @Nullable List<String> trace,
    Map<String, String> end,
    String message) {

  /** Errors fail a check; warnings fail only a strict one. */
  public enum Severity {
    ERROR,
    WARNING;

    /** Its name in JSON and in text. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** In the order in which findings are listed. */
  public enum Kind {
    DEFECT("defect", Severity.ERROR),
    /** Blocking, from where the model can come to a stop. */
    DEADLOCK("blocking", Severity.ERROR),
    /** Blocking, from where the model runs for ever. */
    LIVELOCK("blocking", Severity.ERROR),
    NONDETERMINISM("nondeterminism", Severity.ERROR),
    UNCONTROLLABLE("uncontrollable", Severity.ERROR),
    FORBIDDEN("forbidden", Severity.ERROR),
    UNREACHABLE_STATE("unreachable-state", Severity.WARNING),
    DEAD_EVENT("dead-event", Severity.WARNING);

    private final String id;
    private final Severity severity;

    Kind(String id, Severity severity) {
      this.id = id;
      this.severity = severity;
    }

    /** Its name in JSON and in text. */
    public String id() {
      return id;
    }

    public boolean isBlocking() {
      return this == DEADLOCK || this == LIVELOCK;
    }
  }

  static Finding of(
      Kind kind,
      @Nullable String automaton,
      @Nullable String state,
      @Nullable String event,
      String message) {
    return new Finding(kind, automaton, state, event, null, Map.of(), message);
  }

  /** Adds the run that shows it. */
  Finding after(Run run, Tables tables) {
    List<String> events = new ArrayList<>(run.trace(tables));
    if (kind == Kind.UNCONTROLLABLE && event != null) {
      events.add(event);
    }
    Map<String, String> states = new LinkedHashMap<>();
    for (int a = 0; a < run.end().size(); a++) {
      states.put(tables.automaton(a).name(), tables.automaton(a).stateName(run.end().get(a)));
    }
    return new Finding(
        kind,
        automaton,
        state,
        event,
        List.copyOf(events),
        Collections.unmodifiableMap(states),
        message);
  }

  public Severity severity() {
    return kind.severity;
  }
}
