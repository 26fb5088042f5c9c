package lockstep.simulator.internal.binding;

import java.util.List;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.Wording;

/** Gives a model the binding of another file, for formats that cannot hold one. */
public final class BorrowedBinding {
  private BorrowedBinding() {}

  /** The file is a model with a binding whose events are all events of {@code model}. */
  public static Model attach(Model model, Source file) {
    Binding binding = LksDocument.read(file).model().binding();
    if (binding == null) {
      throw new InputException(Location.of(file.name()), "it has no binding");
    }
    List<String> events = model.events().stream().map(Event::name).toList();
    for (Binding.Rule rule : binding.rules()) {
      if (model.event(rule.event()).isEmpty()) {
        throw new InputException(
            Location.of(file.name()),
            "its binding emits '"
                + rule.event()
                + "', which is no event of the model"
                + Wording.didYouMean(rule.event(), events));
      }
    }
    return model.withBinding(binding);
  }
}
