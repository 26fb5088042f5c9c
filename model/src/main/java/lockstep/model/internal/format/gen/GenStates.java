package lockstep.model.internal.format.gen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.gen.Item.Word;
import lockstep.model.internal.support.Wording;

/** A generator's states. Each has a number and may have a name, and a file may use either. */
final class GenStates {
  private final Map<Integer, String> names = new LinkedHashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Set<Integer> initial = new HashSet<>();
  private final Set<Integer> marked = new HashSet<>();
  private int highest;

  boolean isEmpty() {
    return names.isEmpty();
  }

  /** Declares {@code 7}, {@code idle}, which is numbered by its place, or {@code idle#7}. */
  void declare(Word word) {
    int hash = word.text().indexOf('#');
    if (word.isIndex()) {
      declare(word.index(), "", word);
    } else if (hash < 0) {
      declare(names.size() + 1, word.text(), word);
    } else {
      declare(
          new Word(word.text().substring(hash + 1), false, word.place()).index(),
          word.text().substring(0, hash),
          word);
    }
  }

  /** {@code name} is "" for a state that has only its number. */
  void declare(int index, String name, Item cause) {
    if (!name.isEmpty() && indexes.put(name, index) != null) {
      throw cause.error("more than one state is named '" + name + "'");
    }
    if (names.put(index, name) != null) {
      throw cause.error("more than one state has the number " + index);
    }
    highest = Math.max(highest, index);
  }

  /** The number of the state that a word means. If {@code implicit}, using a state declares it. */
  int find(Word word, boolean implicit) {
    Integer index = word.isIndex() ? Integer.valueOf(word.index()) : indexes.get(word.text());
    if (index != null && names.containsKey(index)) {
      return index;
    }
    if (!implicit || word.text().isEmpty()) {
      throw word.error(
          word.isIndex()
              ? "no state has the number " + index
              : "no state is named '"
                  + word.text()
                  + "'"
                  + Wording.didYouMean(word.text(), indexes.keySet()));
    }
    int fresh = index == null ? highest + 1 : index;
    declare(fresh, word.isIndex() ? "" : word.text(), word);
    return fresh;
  }

  void makeInitial(int index) {
    initial.add(index);
  }

  void mark(int index) {
    marked.add(index);
  }

  /** The states by number. One without a name is called by its number. */
  Map<Integer, State> byIndex() {
    Map<Integer, State> states = new LinkedHashMap<>();
    names.forEach(
        (index, name) ->
            states.put(
                index,
                State.named(
                        name.isEmpty() ? Names.fresh(index.toString(), indexes::containsKey) : name)
                    .withInitial(initial.contains(index))
                    .withMarked(marked.contains(index))));
    return states;
  }
}
