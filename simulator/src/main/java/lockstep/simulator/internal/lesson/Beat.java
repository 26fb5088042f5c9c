package lockstep.simulator.internal.lesson;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.step.Refuser;
import lockstep.simulator.internal.step.Step;

/**
 * The board between two presses of a key.
 *
 * @param step where the run stands
 * @param event the one that is taken or refused; {@link Step#START} when nothing happens
 */
public record Beat(Setting setting, Step step, Kind kind, int event) {
  /** What the key press did. */
  public enum Kind {
    STILL,
    TAKEN,
    REFUSED
  }

  static Beat still(Setting setting, Step step) {
    return new Beat(setting, step, Kind.STILL, Step.START);
  }

  static Beat taking(Setting setting, Step step) {
    return new Beat(setting, step, Kind.TAKEN, step.event());
  }

  static Beat refusing(Setting setting, Step step, int event) {
    return new Beat(setting, step, Kind.REFUSED, event);
  }

  /** The event's name, or "" when nothing happens. */
  public String eventName() {
    return kind == Kind.STILL ? "" : setting.tables().eventName(event);
  }

  /** The events that were taken since the initial state. */
  public List<String> history() {
    Deque<String> events = new ArrayDeque<>();
    for (Step at = step; at.depth() > 0; at = at.previous().orElseThrow()) {
      events.addFirst(setting.tables().eventName(at.event()));
    }
    return List.copyOf(events);
  }

  /** The automata that refuse the event, if it is refused. */
  public List<Refuser> refusers() {
    return kind == Kind.REFUSED ? Refuser.of(setting.tables(), step.state(), event) : List.of();
  }

  /** What has just happened, in words. */
  public String caption() {
    Tables tables = setting.tables();
    return switch (kind) {
      case STILL ->
          step.depth() == 0
              ? "Every automaton is in its initial state."
              : "After " + Wording.count(step.depth(), "event") + ".";
      case TAKEN -> tables.event(event).description();
      case REFUSED -> Refuser.explain(eventName(), refusers());
    };
  }
}
