package lockstep.simulator.internal.binding;

import java.util.Map;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** The translators that a binding can name. Each follows one thread of interest. */
final class Translators {
  private interface Factory {
    Translator create(Tables tables, int pid);
  }

  private static final Map<String, Factory> BY_NAME =
      Map.of("thread_model", ThreadModelTranslator::new);

  private Translators() {}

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
