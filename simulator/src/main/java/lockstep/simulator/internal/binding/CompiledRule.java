package lockstep.simulator.internal.binding;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Comparison;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** One rule of a binding, ready to try on lines. Thread-safe. */
final class CompiledRule {
  final Binding.Rule rule;
  final int event;
  final @Nullable Subject key;
  private final LineCheck[][] alternatives;

  CompiledRule(Binding.Rule rule, int event, Function<Comparison, LineCheck> compiler) {
    this.rule = rule;
    this.event = event;
    key = rule.key().isEmpty() ? null : new Subject(rule.key());
    alternatives =
        rule.condition().alternatives().stream()
            .map(all -> all.stream().map(compiler).toArray(LineCheck[]::new))
            .toArray(LineCheck[][]::new);
  }

  List<LineCheck> tests() {
    return Arrays.stream(alternatives).flatMap(Arrays::stream).toList();
  }

  boolean applies(TraceLine line, Sightings seen) {
    for (LineCheck[] all : alternatives) {
      int passed = 0;
      for (; passed < all.length; passed++) {
        LineCheck.Answer answer = all[passed].ask(line);
        (answer == LineCheck.Answer.ABSENT ? seen.unanswered : seen.answered)[all[passed].id] =
            true;
        if (answer != LineCheck.Answer.YES) {
          break;
        }
      }
      if (passed == all.length) {
        return true;
      }
    }
    return false;
  }
}
