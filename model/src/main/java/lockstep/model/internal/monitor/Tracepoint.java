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

  private static final Map<String, Tracepoint> KNOWN = readCatalogue();

  /** What holds wherever a tracepoint fires: the columns of a trace's line. */
  static final Map<String, Operand> CONTEXT =
      Map.of(
          "common_pid", new Operand(Operand.Kind.TASK, "current"),
          "common_cpu", new Operand(Operand.Kind.CPU, "raw_smp_processor_id()"));

  /** A field of a trace's line, as a C expression over a handler's arguments. */
  record Operand(Kind kind, String expression) {
    enum Kind {
      NUMBER,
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

  private static Map<String, Tracepoint> readCatalogue() {
    Map<String, Tracepoint> known = new LinkedHashMap<>();
    Map<String, Operand> fields = new HashMap<>();
    for (String line : Template.text("tracepoints.txt").lines().toList()) {
      if (line.startsWith("tracepoint ")) {
        String[] cells = line.substring("tracepoint ".length()).split(" \\| ", -1);
        boolean optional = cells.length > 3;
        fields = new LinkedHashMap<>();
        var tracepoint =
            new Tracepoint(
                cells[1], cells[2], optional ? cells[3] : "", optional ? cells[4] : "", fields);
        for (String name : cells[0].split(" ", -1)) {
          known.put(name, tracepoint);
        }
      } else if (line.startsWith(" ")) {
        String[] words = line.strip().split(" ", 3);
        var kind = Operand.Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
        fields.put(words[1], new Operand(kind, words[2]));
      }
    }
    return known;
  }
}
