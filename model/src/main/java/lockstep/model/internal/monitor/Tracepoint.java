package lockstep.model.internal.monitor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A kernel tracepoint whose arguments are known.
 *
 * @param parameters its C parameter list
 * @param config the kernel option that it exists under, or ""
 * @param userOption the option that a user switches on to get {@code config}
 */
record Tracepoint(
    String header,
    String parameters,
    String config,
    String userOption,
    Map<String, Operand> fields) {

  private static final Map<String, Tracepoint> KNOWN = new LinkedHashMap<>();
  private static final Map<String, Operand> CONTEXT = new HashMap<>();

  static {
    readCatalogue();
  }

  /** A field of a trace's line, as a C expression over a handler's arguments. */
  record Operand(Kind kind, String expression) {
    enum Kind {
      NUMBER,
      FLAG,
      TEXT,
      CPU,
      TASK
    }
  }

  static Optional<Tracepoint> named(String name) {
    return Optional.ofNullable(KNOWN.get(name));
  }

  static Set<String> names() {
    return KNOWN.keySet();
  }

  /** A column or flag of a trace's line, which is there whatever the tracepoint. */
  static Optional<Operand> context(String name) {
    return Optional.ofNullable(CONTEXT.get(name));
  }

  private static void readCatalogue() {
    Map<String, Operand> fields = CONTEXT;
    for (String line : Template.text("tracepoints.txt").lines().toList()) {
      if (line.startsWith("tracepoint ")) {
        String[] cells = line.substring("tracepoint ".length()).split(" \\| ", -1);
        boolean optional = cells.length > 3;
        fields = new LinkedHashMap<>();
        var tracepoint =
            new Tracepoint(
                cells[1], cells[2], optional ? cells[3] : "", optional ? cells[4] : "", fields);
        for (String name : cells[0].split(" ", -1)) {
          KNOWN.put(name, tracepoint);
        }
      } else if (line.startsWith(" ")) {
        String[] words = line.strip().split(" ", 3);
        var kind = Operand.Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
        fields.put(words[1], new Operand(kind, words[2]));
      }
    }
  }
}
