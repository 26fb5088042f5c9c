package lockstep.model.internal.automata;

/** Something that can happen. An uncontrollable event is one that no specification may refuse. */
public record Event(String name, boolean controllable, String description) {
  public static Event named(String name) {
    return new Event(name, true, "");
  }

  public Event withName(String newName) {
    return new Event(newName, controllable, description);
  }
}
