package lockstep.model.internal.automata;

import java.util.List;

/** A name that stands for several events. Members are events, or groups declared earlier. */
public record Group(String name, List<String> members) {
  public Group {
    members = List.copyOf(members);
  }
}
