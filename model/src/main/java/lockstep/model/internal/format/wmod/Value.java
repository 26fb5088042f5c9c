package lockstep.model.internal.format.wmod;

import java.util.List;
import java.util.Map;

/** What an expression or a name of a module stands for. */
sealed interface Value permits Term, Value.Range, Value.Events, Value.EventArray {
  /** The values of {@code 1..3} or {@code [red, green]}. */
  record Range(List<Term> values) implements Value {}

  /** One event or proposition, or the several of an alias, by their full names. */
  record Events(List<String> names) implements Value {}

  /** Events by index. Indexed aliases fill theirs one element at a time. */
  record EventArray(Map<Term, Value> elements) implements Value {}
}
