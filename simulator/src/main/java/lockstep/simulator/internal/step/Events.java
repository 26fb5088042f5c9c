package lockstep.simulator.internal.step;

import java.util.Arrays;
import java.util.List;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Labels;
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
    if (part.equals(whole)) {
      return false;
    }
    int[] cases = cases(whole, whole.model().labels(), name);
    return Arrays.stream(cases).anyMatch(event -> whole.participants(event).length > 0)
        && Arrays.stream(cases)
            .map(event -> part.eventIndex(whole.eventName(event)))
            .allMatch(event -> event < 0 || part.participants(event).length == 0);
  }

  /** The event itself, or the cases into which its guards were expanded. */
  static int[] cases(Tables tables, Labels labels, String name) {
    List<String> members = labels.events(List.of(name));
    if (labels.isGroup(name)
        && !members.stream().allMatch(member -> labels.whole(member).equals(name))) {
      throw new InputException(
          name + " is a group; name one of its events: " + String.join(", ", members));
    }
    return named(tables, members);
  }
}
