package lockstep.model.internal.automata;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Comparisons joined by {@code &&}, which binds first, and {@code ||}. */
public record Condition(List<List<Comparison>> alternatives) {
  /** One alternative that demands nothing. */
  public static final Condition ALWAYS = new Condition(List.of(List.of()));

  public Condition {
    alternatives = alternatives.stream().map(List::copyOf).toList();
    if (alternatives.isEmpty() || (alternatives.size() > 1 && alternatives.contains(List.of()))) {
      throw new IllegalArgumentException("a condition has an empty alternative");
    }
  }

  public static Condition allOf(Comparison... comparisons) {
    return new Condition(List.of(List.of(comparisons)));
  }

  public boolean isAlways() {
    return alternatives.get(0).isEmpty();
  }

  public List<Comparison> comparisons() {
    return alternatives.stream().flatMap(List::stream).toList();
  }

  /** Joins the comparisons, each written by {@code form}. */
  public String format(Function<Comparison, String> form) {
    return alternatives.stream()
        .map(all -> all.stream().map(form).collect(Collectors.joining(" && ")))
        .collect(Collectors.joining(" || "));
  }

  @Override
  public String toString() {
    return format(Comparison::toString);
  }
}
