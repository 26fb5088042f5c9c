package lockstep.model.internal.monitor;

import java.util.List;
import java.util.Locale;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;

/**
 * What to make of a model.
 *
 * @param name names the monitor's files, its module and its trace events
 */
public record MonitorOptions(String name, Binding.Instances type, MonitorTarget target) {
  /** The kernel refuses to register a monitor with a longer name. */
  private static final int LONGEST_NAME = 31;

  public MonitorOptions {
    if (!name.matches("[A-Za-z]\\w*") || name.length() > LONGEST_NAME) {
      throw new InputException(
          "'%s' cannot name a monitor: use up to %d ASCII letters, digits and _, with a letter first"
              .formatted(name, LONGEST_NAME));
    }
  }

  /** The name of the model's one automaton, or else that of its file, made to fit. */
  public static String defaultName(Model model, String fileBaseName) {
    List<Automaton> automata = model.enabledAutomata();
    String wanted = automata.size() == 1 ? automata.get(0).name() : fileBaseName;
    String name = wanted.replaceAll("\\W+", "_").replaceAll("^[^A-Za-z]+", "");
    return name.isEmpty() ? "monitor" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  /** The binding's type. Without one, a monitor is per CPU. */
  public static Binding.Instances defaultType(Model model) {
    Binding binding = model.binding();
    return binding == null ? Binding.Instances.PER_CPU : binding.instances();
  }

  /** The type as users type it, such as per_cpu. */
  public String typeName() {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
