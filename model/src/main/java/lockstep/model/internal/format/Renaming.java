package lockstep.model.internal.format;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lockstep.model.internal.support.Wording;

/** Gives the names that a format cannot spell new ones that it can, and keeps them apart. */
public final class Renaming {
  private final Map<String, String> changed = new LinkedHashMap<>();

  /** {@code spell} returns a name that the format allows, and leaves such a name as it is. */
  public Renaming(Collection<String> names, UnaryOperator<String> spell) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> nextSuffix = new HashMap<>();
    for (String name : names) {
      String wanted = spell.apply(name);
      if (!wanted.equals(name)) {
        String free = wanted;
        while (!taken.add(free)) {
          free = spell.apply(wanted + "_" + (1 + nextSuffix.merge(wanted, 1, Integer::sum)));
        }
        changed.put(name, free);
      }
    }
  }

  public String of(String name) {
    return changed.getOrDefault(name, name);
  }

  /** Adds to {@code losses} the names that had to change, each that of a {@code noun}. */
  public void report(String noun, List<String> losses) {
    changed.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                losses.add(
                    "the spelling of %s ('%s' is now '%s')"
                        .formatted(
                            Wording.count(changed.size(), noun + " name"),
                            first.getKey(),
                            first.getValue())));
  }
}
