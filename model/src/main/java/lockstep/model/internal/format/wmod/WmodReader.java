package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.wmod.Declarations.Component;
import lockstep.model.internal.support.Source;

/** Reads a Supremica module, and those that it instantiates, as plain automata. */
public final class WmodReader {
  private WmodReader() {}

  public static Reading read(Source source) {
    Element module = ModuleParser.parse(source);
    var declared = new Declarations();
    new Instantiator(declared).declare(module, source);
    List<GuardedAutomaton> automata = new ArrayList<>();
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Component component : declared.components.values()) {
      if (component.isVariable()) {
        variables.put(component.name(), Variable.read(declared, component));
      } else {
        automata.add(new GraphReader(declared, component).read());
      }
    }
    String note = module.child("Comment").map(Element::text).orElse("");
    return new Reading(
        new Expansion(declared, automata, variables).model().withNote(note), declared.warnings());
  }
}
