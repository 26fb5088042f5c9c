package lockstep.model.internal.monitor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** For a module's messages: which of the composed automata refuses an event in a product state. */
final class Refusals {
  private Refusals() {}

  /** The C arrays {@code refusals}, of phrases, and {@code refusal_at}, of indexes into it. */
  static String declarations(Tables tables, TransitionTable table) {
    int[] events = table.events().stream().mapToInt(tables::eventIndex).toArray();
    int[][] parts = parts(tables, table, events);
    Map<String, Integer> phrases = new LinkedHashMap<>(Map.of("", 0));
    int[][] phraseOf =
        tables.automata().stream().map(each -> new int[each.stateCount()]).toArray(int[][]::new);
    var rows = new StringBuilder();
    for (int[] state : parts) {
      rows.append("\t{");
      for (int event : events) {
        int a = firstRefuser(tables, state, event);
        int phrase = 0;
        if (a >= 0) {
          if (phraseOf[a][state[a]] == 0) {
            AutomatonTable refuser = tables.automaton(a);
            String text = ": " + refuser.name() + " refuses it in " + refuser.stateName(state[a]);
            phraseOf[a][state[a]] = phrases.computeIfAbsent(text, unused -> phrases.size());
          }
          phrase = phraseOf[a][state[a]];
        }
        rows.append(' ').append(phrase).append(',');
      }
      rows.append(" },\n");
    }
    return """

        /* For each state and event above, the first of the composed automata that refuses. */
        static const char * const refusals[] = {
        %s};

        static const unsigned %s refusal_at[][%d] = {
        %s};
        """
        .formatted(
            phrases.keySet().stream()
                .map(phrase -> "\t" + CText.literal(phrase) + ",\n")
                .collect(Collectors.joining()),
            phrases.size() <= 0x100 ? "char" : "int",
            events.length,
            rows);
  }

  private static int firstRefuser(Tables tables, int[] state, int event) {
    for (int a : tables.participants(event)) {
      if (tables.automaton(a).target(state[a], event) == AutomatonTable.REFUSED) {
        return a;
      }
    }
    return -1;
  }

  /** The state of each automaton in every row, found by running the table beside them. */
  private static int[][] parts(Tables tables, TransitionTable table, int[] events) {
    int[][] parts = new int[table.states().size()][];
    parts[0] = tables.initialStates().get(0);
    Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
    while (!waiting.isEmpty()) {
      int row = waiting.remove();
      for (int column = 0; column < events.length; column++) {
        int next = table.next(row, column);
        if (next != TransitionTable.INVALID && parts[next] == null) {
          parts[next] = tables.successors(parts[row], events[column]).get(0);
          waiting.add(next);
        }
      }
    }
    return parts;
  }
}
