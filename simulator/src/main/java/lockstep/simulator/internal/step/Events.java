package lockstep.simulator.internal.step;

import java.util.List;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** Looks up the events that a user names. */
public final class Events {
  private Events() {}

  /** An event's number. Throws {@link InputException}, with a guess, for an unknown name. */
  public static int named(Tables tables, String name) {
    int event = tables.eventIndex(name);
    if (event < 0) {
      throw new InputException(
          "the model has no event '"
              + name
              + "'"
              + Wording.didYouMean(
                  name, tables.model().events().stream().map(Event::name).toList()));
    }
    return event;
  }

  public static int[] named(Tables tables, List<String> names) {
    return names.stream().mapToInt(name -> named(tables, name)).toArray();
  }

  /**
   * Whether an event belongs only to automata of {@code whole} that {@code part} leaves out. Such
   * an event is none of the part's business, and a run of the part passes over it.
   */
  public static boolean isLeftOut(Tables whole, Tables part, String name) {
    int inPart = part.eventIndex(name);
    return whole.participants(named(whole, name)).length > 0
        && (inPart < 0 || part.participants(inPart).length == 0);
  }
}
