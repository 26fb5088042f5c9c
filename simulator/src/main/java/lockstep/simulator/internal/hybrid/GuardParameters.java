package lockstep.simulator.internal.hybrid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.hybrid.Quantity.Unit;

/** The values that a binding gives to the names in guards and invariants. */
public final class GuardParameters {
  private static final String HZ = "HZ";

  /** As in Debian's kernels. */
  private static final long DEFAULT_HZ = 250;

  private static final long SECOND = 1_000_000_000;

  private final Map<String, String> values = new HashMap<>();

  GuardParameters(Model model) {
    Binding binding = model.binding();
    if (binding != null) {
      binding.parameters().forEach(each -> values.put(bare(each.name()), each.value()));
    }
  }

  /** The model with these values in its binding. Refuses a name that nothing uses. */
  public static Model override(Model model, Map<String, String> given) {
    if (given.isEmpty()) {
      return model;
    }
    Set<String> used = new LinkedHashSet<>();
    model.enabledAutomata().stream()
        .flatMap(HybridAutomaton::comparisons)
        .forEach(each -> used.addAll(List.of(each.subject(), bare(each.value()), HZ)));
    Binding old =
        Objects.requireNonNullElse(
            model.binding(), new Binding(Binding.Instances.PER_CPU, "", List.of(), List.of()));
    Map<String, Binding.Parameter> merged = new LinkedHashMap<>();
    old.parameters().forEach(each -> merged.put(bare(each.name()), each));
    given.forEach(
        (name, value) -> {
          if (!used.contains(bare(name))) {
            throw new InputException(
                "no guard or invariant uses '" + name + "'" + Wording.didYouMean(name, used));
          }
          merged.put(bare(name), new Binding.Parameter(name, value));
        });
    return model.withBinding(
        new Binding(old.instances(), old.translator(), List.copyOf(merged.values()), old.rules()));
  }

  /** A macro or function, such as DEADLINE_NS(), is a parameter like any other. */
  static String bare(String name) {
    return name.endsWith("()") ? name.substring(0, name.length() - 2) : name;
  }

  /** The unit that a literal has, or that a name implies by its ending. */
  static Unit unitOf(String value) {
    String name = bare(value).toLowerCase(Locale.ROOT);
    return Quantity.parse(value)
        .map(Quantity::unit)
        .orElse(
            name.endsWith("_ns")
                ? Unit.NANOS
                : name.endsWith("_jiffies") ? Unit.JIFFIES : Unit.NONE);
  }

  /** What a literal or a name stands for; empty for a name that has been given no value. */
  Optional<Quantity> resolve(String value) {
    return bare(value).matches("[A-Za-z_]\\w*")
        ? given(value)
        : Optional.of(literal(value, "a value in a guard or an invariant"));
  }

  Optional<Quantity> given(String name) {
    return Optional.ofNullable(values.get(bare(name)))
        .map(text -> literal(text, "the parameter " + name).inUnitIfNone(unitOf(name)));
  }

  /** Whether the length of a jiffy is a guess. */
  boolean assumesHz() {
    return !values.containsKey(HZ);
  }

  static String hzAssumption() {
    return "A jiffy was taken to be 1/%d s. Give the traced kernel's CONFIG_HZ with --param HZ=N."
        .formatted(DEFAULT_HZ);
  }

  long nanosPerJiffy() {
    Quantity hz = resolve(HZ).orElse(new Quantity(DEFAULT_HZ, Unit.NONE));
    if (hz.unit() != Unit.NONE || hz.amount() < 1 || hz.amount() > SECOND) {
      throw new InputException("the parameter HZ must be a number of ticks a second, such as 250");
    }
    return (SECOND + hz.amount() / 2) / hz.amount();
  }

  private static Quantity literal(String text, String what) {
    return Quantity.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "%s must be a whole number, with one of ns, us, ms, s and j if it is a time, not '%s'"
                        .formatted(what, text)));
  }
}
