package lockstep.simulator.internal.binding;

import java.util.Map;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** The translators that a binding can name. Each follows one thread of interest. */
public final class Translators {
  private interface Factory {
    Translator create(Tables tables, int pid);
  }

  private static final Map<String, Factory> BY_NAME =
      Map.of("thread_model", ThreadModelTranslator::new);

  private Translators() {}

  /** Whether the model's translator gives an event. It knows its events by name alone. */
  public static boolean gives(Tables tables, String event) {
    Binding binding = tables.model().binding();
    Factory factory = binding == null ? null : BY_NAME.get(binding.translator());
    return factory != null
        && factory.create(tables, 0).sources().values().stream()
            .anyMatch(events -> events.contains(event));
  }

  static Translator create(String name, Tables tables, int pid) {
    Factory factory = BY_NAME.get(name);
    if (factory == null) {
      throw new InputException(
          "the binding names the translator '"
              + name
              + "', and there is none of that name"
              + Wording.didYouMean(name, BY_NAME.keySet()));
    }
    return factory.create(tables, pid);
  }
}
