package lockstep.model.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;

/** Edits of a model's list of automata. */
public final class AutomatonEdits {
  private AutomatonEdits() {}

  public static String freeName(Model model, String wanted) {
    return Names.fresh(wanted, name -> model.automaton(name).isPresent());
  }

  /** Adds it after the last of its kind, or else at the end. */
  public static Model add(Model model, Automaton automaton) {
    List<Automaton> automata = new ArrayList<>(model.automata());
    int last = automata.stream().map(Automaton::kind).toList().lastIndexOf(automaton.kind());
    automata.add(last < 0 ? automata.size() : last + 1, automaton);
    return model.withAutomata(automata);
  }

  /** Takes the place of the one of its name, and makes events of the labels that are new. */
  public static Model replace(Model model, Automaton changed) {
    return EventEdits.declare(model, changed.labels()).replacing(changed.name(), changed);
  }

  public static Model change(
      Model model, Collection<String> names, UnaryOperator<Automaton> change) {
    return model.withAutomata(
        Lists.map(
            model.automata(), each -> names.contains(each.name()) ? change.apply(each) : each));
  }

  /** Puts a copy right after the original. */
  public static Model duplicate(Model model, String name, String copyName) {
    List<Automaton> automata = new ArrayList<>(model.automata());
    Automaton original = model.automatonNamed(name);
    automata.add(automata.indexOf(original) + 1, original.withName(copyName));
    return model.withAutomata(automata);
  }

  public static Model remove(Model model, Collection<String> names) {
    return model.withAutomata(Lists.without(model.automata(), each -> names.contains(each.name())));
  }

  /** Moves one to the place of another, which gives way towards the gap. */
  public static Model moveTo(Model model, String name, String other) {
    List<Automaton> automata = new ArrayList<>(model.automata());
    int place = automata.indexOf(model.automatonNamed(other));
    automata.add(place, automata.remove(automata.indexOf(model.automatonNamed(name))));
    return model.withAutomata(automata);
  }

  /** Moves one past its neighbour of the same kind: up for -1, down for 1. */
  public static Model shift(Model model, String name, int step) {
    Automaton moved = model.automatonNamed(name);
    List<Automaton> peers =
        model.automata().stream().filter(each -> each.kind() == moved.kind()).toList();
    int place = peers.indexOf(moved) + step;
    return place < 0 || place >= peers.size()
        ? model
        : moveTo(model, name, peers.get(place).name());
  }
}
