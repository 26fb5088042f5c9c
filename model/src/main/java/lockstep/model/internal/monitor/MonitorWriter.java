package lockstep.model.internal.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Binding;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Wording;

/** Fills the templates of a target with a table and its handlers. */
final class MonitorWriter {
  /** Snippets of C that handlers may call; each is included if one does. */
  private static final List<String> HELPERS =
      List.of(
          "UNTIL_6_8",
          CConditions.THREAD,
          "preempt_depth",
          "switch_state",
          "softirq_action",
          "symbol_name",
          "start_and_run");

  /** What the kernel's DECLARE_DA_MON macros put before a monitor's name. */
  private static final Pattern KERNEL_PREFIXES =
      Pattern.compile(
          "(__)?da_(event|get_monitor|handle_\\w*event|mon|monitor\\w*)|model_(get|is)_\\w+|rv"
              + "|rv_reacting_on|cond_react|format_react_msg|REACT_MSG|task_mon_slot"
              + "|trace_(event|error)");

  private static final Pattern WORD_OUTSIDE_TEXT =
      Pattern.compile("/\\*.*?\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\w+)", Pattern.DOTALL);

  /** Earlier releases of 6.1 and 6.12 keep names in trace fields of this many bytes. */
  private static final int MAX_DA_NAME_LEN = 24;

  private final Model model;
  private final TransitionTable table;
  private final MonitorOptions options;
  private final String name;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Handler> handlers;
  private final List<String> blanks = new ArrayList<>();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  MonitorWriter(Model model, TransitionTable table, MonitorOptions options) {
    this.model = model;
    this.table = table;
    this.options = options;
    name = options.name();
    List<Binding.Rule> rules =
        MonitorRules.of(model.binding(), options.type(), table, warnings::add);
    handlers = HandlerWriter.write(rules, Set.copyOf(table.events()), options);
    Binding binding = model.binding();
    if (binding != null && !binding.translator().isEmpty()) {
      blanks.add(
          "the translator " + binding.translator() + " works on traces only, and has no C form");
    }
    handlers.forEach(handler -> blanks.addAll(handler.blanks()));
  }

  Monitor write() {
    CTable.losses(table).forEach(loss -> warnings.add("a monitor ignores " + loss));
    values.put("NAME", name);
    values.put("TYPE", options.typeName());
    putHandlers();
    if (options.target() == MonitorTarget.MODULE) {
      writeModule();
    } else {
      writeInTree();
    }
    files.replaceAll(Seal::apply);
    return new Monitor(
        options, Collections.unmodifiableMap(files), List.copyOf(blanks), List.copyOf(warnings));
  }

  private void putHandlers() {
    String code = handlers.stream().map(Handler::code).collect(Collectors.joining("\n"));
    Set<String> words = words(code);
    String helpers =
        HELPERS.stream()
            .filter(words::contains)
            .map(helper -> Template.fill(helper + ".c", values) + "\n")
            .collect(Collectors.joining());
    values.put("HANDLERS", helpers + code);
    values.put(
        "INCLUDES",
        known()
            .map(each -> "#include <" + each.header() + ">\n")
            .distinct()
            .collect(Collectors.joining()));
    values.put(
        "UNFINISHED",
        blanks.isEmpty()
            ? ""
            : blanks.stream()
                .map(blank -> " *   " + CText.inComment(blank) + "\n")
                .collect(
                    Collectors.joining(
                        "",
                        "/*\n * TODO: set this to false once these blanks are filled in:\n",
                        " */\nstatic const bool unfinished = true;")));
    String refusals =
        blanks.isEmpty() ? "" : refusal("unfinished", name + ".c has blanks to fill in");
    if (words.contains(CConditions.THREAD)) {
      refusals +=
          refusal(CConditions.THREAD + " < 0", name + ".pid must name the thread of interest");
      warnings.add(
          "the binding uses $pid, so the monitor starts only once its pid parameter is set");
    }
    values.put("PRECONDITIONS", refusals);
  }

  private static String refusal(String condition, String message) {
    return "\tif (%s) {\n\t\tpr_err(\"%s\\n\");\n\t\treturn -EINVAL;\n\t}\n"
        .formatted(condition, message);
  }

  private void writeModule() {
    boolean composed = model.enabledAutomata().size() > 1;
    values.put("REFUSAL", composed ? "refusals[refusal_at[state][event]]" : "\"\"");
    values.put("INSTANCES", Template.fill("module-" + options.typeName() + ".c", values));
    values.put("PROBES", lines(MonitorWriter::probe));
    values.put("CHECKS", lines(MonitorWriter::check));
    putSourceAndTable("module.c", composed ? Refusals.declarations(Tables.of(model), table) : "");
    files.put("Makefile", Template.fill("module.mk", values));
    List<String> needed =
        known()
            .map(Tracepoint::userOption)
            .filter(option -> option.endsWith("_TRACER"))
            .distinct()
            .map(option -> "CONFIG_" + option)
            .toList();
    if (!needed.isEmpty()) {
      warnings.add(
          "the preemptirq tracepoints need a kernel with "
              + Wording.list(needed)
              + "; most distributions' kernels lack them");
    }
  }

  private static String probe(Handler handler) {
    Tracepoint known = handler.known();
    String needs =
        known == null || known.config().isEmpty() ? "" : "; it needs CONFIG_" + known.userOption();
    return "\t{ %s, %s, \"%s\" },%s\n"
        .formatted(
            CText.literal(handler.tracepoint()),
            handler.function(),
            needs,
            known == null ? " /* TODO: the tracepoint's name */" : "");
  }

  private static String check(Handler handler) {
    Tracepoint known = handler.known();
    if (known == null) {
      return "";
    }
    String call =
        "\tcheck_trace_callback_type_" + handler.tracepoint() + "(" + handler.function() + ");\n";
    return known.config().isEmpty()
        ? call
        : "#ifdef CONFIG_" + known.config() + "\n" + call + "#endif\n";
  }

  private void writeInTree() {
    boolean perTask = options.type() == Binding.Instances.PER_TASK;
    values.put("VERSION", options.target().label());
    values.put("KIND", options.type().name());
    values.put("CELL", table.cellType());
    values.put("CONFIG", "RV_MON_" + name.toUpperCase(Locale.ROOT));
    values.put("EVENTS", perTask ? "ID" : "IMPLICIT");
    values.put("CLASS", perTask ? "_id" : "");
    values.put("IDTYPE", perTask ? "int id, " : "");
    values.put("ID", perTask ? "id, " : "");
    values.put("ATTACH", lines(handler -> hook("attach", handler)));
    values.put("DETACH", lines(handler -> hook("detach", handler)));
    values.put(
        "DEPENDS",
        Stream.concat(Stream.of("RV"), known().map(Tracepoint::config))
            .filter(config -> !config.isEmpty())
            .distinct()
            .collect(Collectors.joining(" && ")));
    putSourceAndTable("rv.c", "");
    files.put(name + "_trace.h", Template.fill("rv-trace.h", values));
    files.put("Kconfig", Template.fill("rv.kconfig", values));
    files.put("Makefile", Template.fill("rv.mk", values));
    files.put("install.sh", Template.fill("rv-install.sh", values));
    if (name.equalsIgnoreCase("wip") || name.equalsIgnoreCase("wwnr")) {
      warnings.add(
          "Linux has a %s monitor of its own, so install.sh needs yours to have another name"
              .formatted(name));
    }
    Stream.concat(table.states().stream().map(State::name), table.events().stream())
        .filter(each -> each.length() >= MAX_DA_NAME_LEN)
        .findFirst()
        .ifPresent(
            each ->
                warnings.add(
                    "earlier %s releases have room for %d characters of a name in their trace events, and '%s' is longer"
                        .formatted(options.target().label(), MAX_DA_NAME_LEN - 1, each)));
  }

  private String hook(String verb, Handler handler) {
    boolean blank = handler.known() == null;
    String tracepoint = handler.tracepoint().isEmpty() ? "TRACEPOINT" : handler.tracepoint();
    String call =
        "rv_%s_trace_probe(\"%s\", %s, %s);".formatted(verb, name, tracepoint, handler.function());
    return "\t" + (blank ? "/* TODO: " + CText.inComment(call) + " */" : call) + "\n";
  }

  private void putSourceAndTable(String template, String moreTables) {
    files.put(name + ".c", Template.fill(template, values));
    // Without the handlers, every word of the source is its own rather than the table's.
    Map<String, String> frame = new HashMap<>(values);
    frame.put("HANDLERS", String.join(" ", HELPERS));
    Set<String> own = words(Template.fill(template, frame));
    handlers.forEach(handler -> own.add(handler.function()));
    boolean inTree = options.target() != MonitorTarget.MODULE;
    Predicate<String> taken =
        word ->
            own.contains(word)
                || (inTree
                    && KERNEL_PREFIXES
                        .matcher(word.substring(0, word.length() - name.length() - 1))
                        .matches());
    files.put(
        name + ".h",
        "/* SPDX-License-Identifier: GPL-2.0 */\n/* The %s automaton as a transition table. */\n\n"
                .formatted(name)
            + CTable.declarations(table, name, taken)
            + moreTables);
  }

  private Stream<Tracepoint> known() {
    return handlers.stream().flatMap(handler -> Stream.ofNullable(handler.known()));
  }

  private String lines(Function<Handler, String> line) {
    return handlers.stream().map(line).collect(Collectors.joining());
  }

  private static Set<String> words(String code) {
    return WORD_OUTSIDE_TEXT
        .matcher(code)
        .results()
        .flatMap(match -> Stream.ofNullable(match.group(1)))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
