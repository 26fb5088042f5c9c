package lockstep.model.internal.format.lks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;

/** Finds, for each statement of a new text, the one that it was in the old text. */
final class Pairing {
  /** What {@link #of} gives for a statement that is new. */
  static final int NONE = -1;

  private final List<Statement> old;
  private final List<Statement> fresh;
  private final int[] partner;
  private final boolean[] taken;

  private Pairing(List<Statement> old, List<Statement> fresh) {
    this.old = old;
    this.fresh = fresh;
    partner = new int[fresh.size()];
    Arrays.fill(partner, NONE);
    taken = new boolean[old.size()];
  }

  /** Pairs equal statements, then those about the same thing, then those in the same gap. */
  static int[] of(List<Statement> old, List<Statement> fresh) {
    var pairing = new Pairing(old, fresh);
    pairing.pairBy(Pairing::meaning);
    pairing.pairBy(Pairing::subject);
    pairing.pairGaps();
    return pairing.partner;
  }

  /** The tokens, with different spellings of the same thing made equal. */
  static List<String> meaning(Statement statement) {
    List<String> words = new ArrayList<>(statement.tokens().stream().map(Token::text).toList());
    if (!statement.isEdge()) {
      Automaton.Kind kind = Syntax.KINDS.get(statement.keyword());
      words.set(0, kind != null ? kind.name() : statement.keyword().replace("events", "event"));
    }
    // A quoted name can look like a keyword or a symbol, so the count of symbols tells them apart.
    words.add("" + statement.tokens().stream().filter(t -> t.kind() == Token.Kind.SYMBOL).count());
    return words;
  }

  /** The name that it declares, or an edge's two ends. */
  private static List<String> subject(Statement statement) {
    Stream<String> words = statement.tokens().stream().map(Token::text);
    return (statement.isEdge() ? words.limit(3) : words.skip(1).limit(1)).toList();
  }

  private void pairBy(Function<Statement, List<String>> key) {
    Map<List<String>, Deque<Integer>> waiting = new HashMap<>();
    for (int i = 0; i < old.size(); i++) {
      if (!taken[i]) {
        waiting.computeIfAbsent(key.apply(old.get(i)), unused -> new ArrayDeque<>(1)).add(i);
      }
    }
    for (int i = 0; i < fresh.size(); i++) {
      Deque<Integer> candidates = partner[i] == NONE ? waiting.get(key.apply(fresh.get(i))) : null;
      if (candidates != null && !candidates.isEmpty()) {
        pair(i, candidates.pop());
      }
    }
  }

  /** Catches renamings: a new statement that stands where an old one has vanished. */
  private void pairGaps() {
    int next = 0;
    for (int i = 0; i < fresh.size(); i++) {
      if (partner[i] == NONE && next < old.size() && !taken[next]) {
        pair(i, next);
      }
      if (partner[i] != NONE) {
        next = partner[i] + 1;
      }
    }
  }

  private void pair(int freshIndex, int oldIndex) {
    partner[freshIndex] = oldIndex;
    taken[oldIndex] = true;
  }
}
