package lockstep.simulator.internal.lesson;

import java.util.List;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Source;

/**
 * What runs, and what of it is on the board.
 *
 * @param source the model's file
 * @param tables the automata of that file that take part
 * @param shown the full names of those on the board, in order
 */
public record Setting(Source source, Tables tables, List<String> shown) {
  public Setting {
    shown = List.copyOf(shown);
  }

  static Setting showingAll(Source source, Model model) {
    return new Setting(
        source, Tables.of(model), model.enabledAutomata().stream().map(Automaton::name).toList());
  }

  Setting showing(List<String> names) {
    return new Setting(source, tables, names);
  }
}
